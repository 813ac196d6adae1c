import { emptyHeap } from '../errors.js';
import { childOf, parentOf } from '../tree.js';
import { copyColumn, newColumn } from './column.js';

/** 1 puts the greatest number on top, and -1 the least. */
export type Direction = 1 | -1;

/**
 * The same as `Heap`, for bare numbers. It calls no comparator, and the engine never sees its loops
 * handle anything else. Its keys are the numbers times the direction, so the greatest is on top.
 */
export class NumberHeap {
  size = 0;
  #keys = newColumn();
  readonly #direction: Direction;

  constructor(direction: Direction) {
    this.#direction = direction;
  }

  push(number: number): number {
    if (this.size === this.#keys.length) this.#keys = copyColumn(this.#keys, this.size);
    return this.#siftUp(this.size++, number * this.#direction);
  }

  pop(): number {
    const last = --this.size;
    return this.#siftDown(0, this.#keys[last]);
  }

  #siftUp(gap: number, key: number): number {
    const keys = this.#keys;
    while (gap > 0 && keys[parentOf(gap)] < key) {
      keys[gap] = keys[parentOf(gap)];
      gap = parentOf(gap);
    }
    keys[gap] = key;
    return gap;
  }

  /** It may look at the key just past the end, which therefore must not be greater than `key`. */
  #siftDown(gap: number, key: number): number {
    const keys = this.#keys;
    const { size } = this;
    for (let child = childOf(gap); child < size; child = childOf(gap)) {
      // Which child wins is a coin toss, so arithmetic beats a branch that is mispredicted so often.
      child += +(keys[child + 1] > keys[child]);
      if (key >= keys[child]) break;
      keys[gap] = keys[child];
      gap = child;
    }
    keys[gap] = key;
    return gap;
  }

  removeAt(index: number): number {
    const key = this.#keys[--this.size];
    const end = this.#siftDown(index, key);
    return end === index && index < this.size ? this.#siftUp(index, key) : end;
  }

  /**
   * Fills an empty heap from the bottom up, in O(n), and says whether it could. Equal numbers then
   * come out in another order than if they were pushed, so it declines `-0`, which would show that.
   */
  build(items: readonly unknown[]): boolean {
    const size = items.length;
    const direction = this.#direction;
    const keys = new Float64Array(size + 1);
    for (let index = 0; index < size; index++) {
      const item = items[index];
      // The falsy numbers are `NaN`, `-0` and 0, so most items need only one test.
      if (typeof item !== 'number' || !(item || Object.is(item, 0))) return false;
      keys[index] = item * direction;
    }
    keys[size] = -Infinity;
    this.#keys = keys;
    this.size = size;
    for (let index = parentOf(size - 1); index >= 0; index--) this.#siftDown(index, keys[index]);
    return true;
  }

  at(index: number): number {
    return this.#keys[index] * this.#direction;
  }

  top(action: string): number {
    if (this.size === 0) throw emptyHeap(action);
    return this.at(0);
  }

  accepts(item: unknown): boolean {
    return typeof item === 'number' && !Number.isNaN(item);
  }

  copy(): NumberHeap {
    const copy = new NumberHeap(this.#direction);
    copy.size = this.size;
    copy.#keys = copyColumn(this.#keys, this.size);
    return copy;
  }
}
