import { copyColumn, newColumn } from './column.js';
import { Entry } from '../queue/entry.js';
import type { Direction } from './number-heap.js';
import { emptyHeap } from '../errors.js';
import { childOf, parentOf } from '../tree.js';

/**
 * A `NumberHeap` of priorities, with the values in a second column, so that it keeps no object for
 * an entry. A stable queue has a third column, of the serial numbers that break ties.
 */
export class PriorityHeap<V> {
  size = 0;
  #keys = newColumn();
  #values = new Array<V | undefined>(this.#keys.length);
  #serials: Float64Array | undefined;
  readonly #direction: Direction;

  constructor(direction: Direction, isStable: boolean) {
    this.#direction = direction;
    if (isStable) this.#serials = newColumn();
  }

  push(entry: Entry<V, number>): number {
    return this.#siftUp(this.#addRow(), entry);
  }

  pop(): number {
    return this.#siftLastDown(0);
  }

  #siftUp(gap: number, { value, priority, serial }: Entry<V, number>): number {
    const keys = this.#keys;
    const values = this.#values;
    const serials = this.#serials;
    const key = priority * this.#direction;
    for (let parent = parentOf(gap); gap > 0 && key >= keys[parent]; parent = parentOf(gap)) {
      if (key === keys[parent] && !(serials && serial < serials[parent])) break;
      keys[gap] = keys[parent];
      values[gap] = values[parent];
      if (serials) serials[gap] = serials[parent];
      gap = parent;
    }
    keys[gap] = key;
    values[gap] = value;
    if (serials) serials[gap] = serial;
    return gap;
  }

  /** Takes the last row off, and puts it in the gap or lower down. */
  #siftLastDown(gap: number): number {
    const keys = this.#keys;
    const values = this.#values;
    const serials = this.#serials;
    const last = --this.size;
    const key = keys[last];
    for (let child = childOf(gap); child < last; child = childOf(gap)) {
      child += serials
        ? isBefore(keys, serials, child + 1, child)
        : +(keys[child + 1] > keys[child]);
      if (serials ? !isBefore(keys, serials, child, last) : key >= keys[child]) break;
      keys[gap] = keys[child];
      values[gap] = values[child];
      if (serials) serials[gap] = serials[child];
      gap = child;
    }
    keys[gap] = key;
    values[gap] = values[last];
    if (serials) serials[gap] = serials[last];
    values[last] = undefined;
    return gap;
  }

  removeAt(index: number): number {
    const end = this.#siftLastDown(index);
    return end === index && index < this.size ? this.#siftUp(index, this.at(index)) : end;
  }

  /** Puts an entry in the place of another. It goes last, so removing the other moves it there. */
  replaceAt(index: number, { value, priority, serial }: Entry<V, number>): number {
    const row = this.#addRow();
    this.#keys[row] = priority * this.#direction;
    this.#values[row] = value;
    if (this.#serials) this.#serials[row] = serial;
    return this.removeAt(index);
  }

  at(index: number): Entry<V, number> {
    const priority = this.#keys[index] * this.#direction;
    return new Entry(this.#values[index] as V, priority, this.#serials?.[index] ?? 0);
  }

  top(action: string): Entry<V, number> {
    if (this.size === 0) throw emptyHeap(action);
    return this.at(0);
  }

  accepts({ priority }: Entry<V, unknown>): boolean {
    return typeof priority === 'number' && !Number.isNaN(priority);
  }

  copy(): PriorityHeap<V> {
    const copy = new PriorityHeap<V>(this.#direction, false);
    copy.size = this.size;
    copy.#takeColumns(this);
    return copy;
  }

  #addRow(): number {
    if (this.size === this.#keys.length) this.#takeColumns(this);
    return this.size++;
  }

  /** Copies the columns of a heap of the same size, which may be this one, into new ones with room. */
  #takeColumns(source: PriorityHeap<V>): void {
    this.#keys = copyColumn(source.#keys, this.size);
    this.#serials = source.#serials && copyColumn(source.#serials, this.size);
    const values = new Array<V | undefined>(this.#keys.length);
    for (let row = 0; row < this.size; row++) values[row] = source.#values[row];
    this.#values = values;
  }
}

/**
 * 1 if row `a` has a greater key than row `b`, or an equal one and is older. Otherwise 0. It uses
 * `|` and `&`, because the branches of `||` and `&&` would be mispredicted half of the time.
 */
function isBefore(keys: Float64Array, serials: Float64Array, a: number, b: number): number {
  return +(keys[a] > keys[b]) | (+(keys[a] >= keys[b]) & +(serials[a] < serials[b]));
}
