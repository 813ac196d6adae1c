import { isRefusal } from '../../core/values/promises.js';
import { RuntimeException } from '../../exceptions/runtime-exception.js';
import { ComparatorHeap, type Rank } from './comparator-heap.js';
import { DefaultOrderHeap } from './default-order-heap.js';
import { follow, type Heap } from './heap.js';

/**
 * A {@link Heap}, and PHP's rules around it: a comparator that throws marks it as corrupted, and
 * one that tries to change it is refused.
 *
 * In the default order it starts as a heap of numbers, and becomes a general one on meeting an item
 * that is not a number.
 */
export class HeapState<T, R = T> {
  heap: Heap<T>;
  /** Counts changes, so that a loop can notice one. */
  version = 0;
  isCorrupted = false;
  #isBusy = false;
  rank: Rank<T>;
  /** Whether `rank` came with stored data, and so is not that of its owner's class. */
  isReordered = false;
  /** Makes an empty heap of numbers. There is none if the order is the user's own. */
  #numeric: (() => Heap<T>) | undefined;

  constructor(rank: Rank<T>, numeric?: () => Heap<T>) {
    this.rank = rank;
    this.#numeric = numeric;
    this.heap = this.#emptyHeap();
  }

  get isDefaultOrder(): boolean {
    return this.#numeric !== undefined;
  }

  /** What the user is given for an item. */
  present(item: T): R {
    return item as T & R;
  }

  /** All that there is to see of an item, when the heap is printed or compared. */
  show(item: T): unknown {
    return item;
  }

  /** The user's value in an item. */
  valueIn(item: T): unknown {
    return item;
  }

  /** The item on top. `action` is what cannot be done to an empty heap. */
  top(action: string): T {
    const heap = this.intact();
    if (heap.size === 0) throw new RuntimeException(`Can't ${action} an empty heap`);
    return heap.at(0);
  }

  /** Adds an item, and returns its index. */
  insert(item: T): number {
    this.#beginChange();
    try {
      return this.#heapFor(item).push(item);
    } catch (error) {
      if (isRefusal(error)) this.heap.removeAt(this.heap.size - 1);
      if (this.isDefaultOrder || isRefusal(error)) this.version--;
      else this.isCorrupted = true;
      throw error;
    } finally {
      this.#isBusy = false;
    }
  }

  /** Removes an item, and returns the index of the one that was last. If that fails, it stays. */
  removeAt(index: number): number {
    this.#beginChange();
    try {
      return this.heap.removeAt(index);
    } catch (error) {
      this.version--;
      throw error;
    } finally {
      this.#isBusy = false;
    }
  }

  /** Puts an item in the place of another, and returns its index. If that fails, nothing changes. */
  replaceAt(index: number, item: T): number {
    this.#beginChange();
    try {
      return this.#heapFor(item).replaceAt(index, item);
    } catch (error) {
      this.version--;
      throw error;
    } finally {
      this.#isBusy = false;
    }
  }

  /** Undoes the last change, which was a `removeAt(index)` that returned `rest`, in O(n). */
  putBack(index: number, rest: number, item: T): void {
    const items = this.heap.toArray();
    items.push(items[rest]);
    follow(items, rest, index, item);
    this.heap = this.#generalHeap(items);
    this.version--;
  }

  /** Removes the top. As in PHP, a failure here counts as corruption, though nothing has moved. */
  pop(): void {
    try {
      this.removeAt(0);
    } catch (error) {
      // If it is still busy, this was a call from inside a comparator, which has only been refused.
      this.isCorrupted ||= !this.isDefaultOrder && !this.#isBusy && !isRefusal(error);
      throw error;
    }
  }

  clear(): void {
    this.isCorrupted = false;
    this.#beginChange();
    this.heap = this.#emptyHeap();
    this.#isBusy = false;
  }

  /** Empties it, and widens the default order to one that still agrees with it on numbers. */
  reorder(rank: Rank<T>): void {
    this.rank = rank;
    this.isReordered = true;
    this.clear();
  }

  /** Drops its items, and takes copies of another's. It keeps its `rank`, unless that was reordered. */
  copyFrom(other: HeapState<T, R>): this {
    if (other.isReordered) this.reorder(other.rank);
    this.isCorrupted = other.isCorrupted;
    this.#numeric = other.#numeric;
    const { heap } = other;
    this.heap = heap instanceof ComparatorHeap ? this.#generalHeap(heap.toArray()) : heap.copy();
    return this;
  }

  copy(): HeapState<T, R> {
    return new HeapState<T, R>(this.rank).copyFrom(this);
  }

  /** The heap. @throws RuntimeException if it is corrupted. */
  intact(): Heap<T> {
    if (!this.isCorrupted) return this.heap;
    throw new RuntimeException('Heap is corrupted: use recoverFromCorruption()');
  }

  #beginChange(): void {
    this.intact();
    if (this.#isBusy) throw new RuntimeException('Heap is already being modified');
    this.#isBusy = true;
    this.version++;
  }

  #heapFor(item: T): Heap<T> {
    if (!this.heap.accepts(item)) this.heap = this.#generalHeap(this.heap.toArray());
    return this.heap;
  }

  #emptyHeap(): Heap<T> {
    return this.#numeric?.() ?? this.#generalHeap([]);
  }

  #generalHeap(items: T[]): Heap<T> {
    return new (this.isDefaultOrder ? DefaultOrderHeap : ComparatorHeap)(this.rank, items);
  }
}
