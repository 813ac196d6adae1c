import { isRefusal } from '../../core/values/promises.js';
import { childOf, follow, Heap, isSparse, parentOf } from './heap.js';

/** Says which of two items belongs nearer the top: positive for the first. */
export type Rank<T> = (a: T, b: T) => number;

/**
 * The textbook heap: any items, and a function to compare them. It makes PHP's comparisons in PHP's
 * order. Instead of swapping items it moves a gap, which takes half the writes.
 */
export class ComparatorHeap<T> extends Heap<T> {
  protected items: T[];
  #peak = 0;
  protected readonly rank: Rank<T>;

  /** Takes ownership of `items`, which are in heap order. */
  constructor(rank: Rank<T>, items: T[] = []) {
    super();
    this.rank = rank;
    this.items = items;
    this.size = items.length;
  }

  /** If a comparison throws, a new item stays as far up as it got, as in PHP. */
  protected swim(gap: number): number {
    const { items, rank } = this;
    const last = this.size - 1;
    const item = items[last];
    let rest = gap;
    try {
      while (rest > 0 && rank(items[parentOf(rest)], item) < 0) rest = parentOf(rest);
    } catch (error) {
      if (gap === last && !isRefusal(error)) follow(items, gap, rest, item);
      throw error;
    }
    if (rest < gap) follow(items, gap, rest, item);
    return rest;
  }

  /** If a comparison throws, everything goes back to where it was. */
  protected sink(start: number): number {
    const { items, rank } = this;
    const last = this.size - 1;
    const item = items[last];
    const removed = items[start];
    let gap = start;
    try {
      for (let child = childOf(gap); child < last; child = childOf(gap)) {
        let best = items[child];
        const sibling = items[child + 1];
        if (rank(sibling, best) > 0) {
          best = sibling;
          child++;
        }
        if (!(rank(item, best) < 0)) break;
        items[gap] = best;
        gap = child;
      }
    } catch (error) {
      follow(items, gap, start, removed);
      throw error;
    }
    items[gap] = item;
    return gap;
  }

  at(index: number): T {
    return this.items[index];
  }

  override toArray(): T[] {
    return this.items.slice();
  }

  accepts(): boolean {
    return true;
  }

  copy(): ComparatorHeap<T> {
    return new ComparatorHeap(this.rank, this.items.slice());
  }

  protected append(item: T): void {
    this.size = this.items.push(item);
  }

  protected dropLast(): void {
    this.items.pop();
    this.#peak = Math.max(this.#peak, this.size--);
    if (!isSparse(this.size, this.#peak)) return;
    this.items = this.items.slice();
    this.#peak = this.size;
  }
}
