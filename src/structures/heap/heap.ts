import { checkedCompare } from '../../core/values/check-order.js';
import { childOf, parentOf } from './tree.js';

/** The order of a heap. An `SplHeap` is one itself, by the `compare` that its subclass writes. */
export interface Ranking<T> {
  /** Positive if `a` belongs nearer the top than `b`, negative if `b` does, and otherwise 0. */
  compare(a: T, b: T): number;
}

/**
 * The textbook heap, in which no child outranks its parent. It makes PHP's comparisons in PHP's
 * order, so ties come out as they do there. Each change returns the index where its sift ended.
 *
 * A sift moves a gap, and puts its item in last, which takes half the writes of swapping.
 */
export class Heap<T> {
  readonly items: T[];
  readonly #ranking: Ranking<T>;
  /** Where the last sift ended. If a comparison throws, the item is left as far as it got. */
  protected siftEnd = 0;

  /** Takes ownership of `items`, which are in heap order. */
  constructor(ranking: Ranking<T>, items: T[] = []) {
    this.#ranking = ranking;
    this.items = items;
  }

  /** Adds an item at the end, and lets it rise. */
  push(item: T): number {
    this.items.push(item);
    return this.siftUp(this.size - 1, item);
  }

  /** Removes the top. The last item takes its place, and sinks. */
  pop(): number {
    const end = this.siftDown(0, this.at(this.size - 1));
    this.items.pop();
    return end;
  }

  /** Puts `item` in the gap, or higher up, for as long as it outranks the parent. */
  protected siftUp(gap: number, item: T): number {
    const { items } = this;
    try {
      while (gap > 0 && this.compare(items[parentOf(gap)], item) < 0) {
        items[gap] = items[parentOf(gap)];
        gap = parentOf(gap);
      }
    } finally {
      items[gap] = item;
      this.siftEnd = gap;
    }
    return gap;
  }

  /** Puts `item`, which is the last, in the gap or lower down, for as long as a child outranks it. */
  protected siftDown(gap: number, item: T): number {
    const { items } = this;
    const last = items.length - 1;
    try {
      for (let child = childOf(gap); child < last; child = childOf(gap)) {
        // As in PHP, the second child may be the sinking item itself.
        if (this.compare(items[child + 1], items[child]) > 0) child++;
        if (!(this.compare(item, items[child]) < 0) || child === last) break;
        items[gap] = items[child];
        gap = child;
      }
    } finally {
      items[gap] = item;
      this.siftEnd = gap;
    }
    return gap;
  }

  /** Like `pop`, for any item. The last may come from another branch, and so may have to rise. */
  removeAt(index: number): number {
    const last = this.size - 1;
    let end = this.siftDown(index, this.at(last));
    if (end === index && index < last) end = this.siftUp(index, this.at(last));
    this.items.pop();
    return end;
  }

  get size(): number {
    return this.items.length;
  }

  at(index: number): T {
    return this.items[index];
  }

  protected compare(a: T, b: T): number {
    return checkedCompare(this.#ranking, a, b);
  }
}
