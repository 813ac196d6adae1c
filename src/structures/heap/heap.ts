import { childOf, parentOf } from './tree.js';

/** Says which of two items belongs nearer the top: positive for the first. */
export type Rank<T> = (a: T, b: T) => number;

/**
 * The textbook heap, in which no child outranks its parent. It makes PHP's comparisons in PHP's
 * order, so ties come out as they do there. Moving a gap takes half the writes of swapping.
 */
export class Heap<T> {
  readonly items: T[];
  readonly rank: Rank<T>;
  /** Where the item that moved last came to rest. If `rank` throws, it stays as far as it got. */
  rest = 0;

  /** Takes ownership of `items`, which are in heap order. */
  constructor(rank: Rank<T>, items: T[] = []) {
    this.rank = rank;
    this.items = items;
  }

  /** Adds an item at the end, or in a gap, and lets it rise. Returns where it comes to rest. */
  push(item: T, gap = this.items.push(item) - 1): number {
    const { items, rank } = this;
    try {
      for (let parent = parentOf(gap); gap > 0; parent = parentOf(gap)) {
        if (!(rank(items[parent], item) < 0)) break;
        items[gap] = items[parent];
        gap = parent;
      }
    } finally {
      items[(this.rest = gap)] = item;
    }
    return gap;
  }

  /** Removes the top, or another item. The last takes its place, and sinks. Returns where to. */
  pop(gap = 0): number {
    const { items, rank } = this;
    const last = items.length - 1;
    const item = items[last];
    try {
      for (let child = childOf(gap); child < last; child = childOf(gap)) {
        // As in PHP, the second child may be the sinking item itself.
        if (rank(items[child + 1], items[child]) > 0) child++;
        if (!(rank(item, items[child]) < 0) || child === last) break;
        items[gap] = items[child];
        gap = child;
      }
    } finally {
      items[(this.rest = gap)] = item;
      items.pop();
    }
    return gap;
  }

  /** Puts an item at the end, where it may be out of order. */
  append(item: T): void {
    this.items.push(item);
  }

  get size(): number {
    return this.items.length;
  }

  at(index: number): T {
    return this.items[index];
  }
}
