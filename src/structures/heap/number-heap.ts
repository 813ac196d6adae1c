import { copyColumn, newColumn } from './column.js';
import { childOf, parentOf } from './tree.js';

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

  /** With no `gap` given, the heap grows by one. */
  push(number: number, gap = this.size++): number {
    if (gap === this.#keys.length) this.#keys = copyColumn(this.#keys, gap);
    const keys = this.#keys;
    const key = number * this.#direction;
    while (gap > 0 && keys[parentOf(gap)] < key) {
      keys[gap] = keys[parentOf(gap)];
      gap = parentOf(gap);
    }
    keys[gap] = key;
    return gap;
  }

  pop(gap = 0): number {
    const keys = this.#keys;
    const last = --this.size;
    const key = keys[last];
    for (let child = childOf(gap); child < last; child = childOf(gap)) {
      // Which child wins is a coin toss, so arithmetic beats a branch that is mispredicted so often.
      child += +(keys[child + 1] > keys[child]);
      if (key >= keys[child]) break;
      keys[gap] = keys[child];
      gap = child;
    }
    keys[gap] = key;
    return gap;
  }

  at(index: number): number {
    return this.#keys[index] * this.#direction;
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
