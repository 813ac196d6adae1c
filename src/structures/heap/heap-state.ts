import { corruptedHeap } from './errors.js';
import { GuardedHeap } from './guarded-heap.js';
import type { Ranking } from './heap.js';

/** A heap that is ordered by plain numbers. It calls no comparator, and so needs no guard. */
export interface NumericHeap<T> extends Pick<GuardedHeap<T>, SharedMember> {
  readonly isCorrupted?: false;
  copy(): NumericHeap<T>;
}

type SharedMember = 'size' | 'at' | 'top' | 'accepts' | 'push' | 'pop' | 'removeAt';

/**
 * What an `SplHeap` holds. It chooses the heap that does the work: in the default order that is a
 * {@link NumericHeap} for as long as all items are numbers, and otherwise it is a {@link GuardedHeap}.
 *
 * It keeps items `T`, and hands out `R`. Those differ in a priority queue, whose state extends this.
 */
export class HeapState<T, R = T> {
  heap: GuardedHeap<T> | NumericHeap<T>;
  ranking: Ranking<T>;
  /** Counts the changes that have succeeded, so that a loop can notice one. */
  version = 0;
  /** Whether `unserialize` has given it PHP's ranking in the place of the default one. */
  hasPhpRanking = false;
  /** Makes an empty heap of numbers. There is none if the order is the user's own. */
  #makeNumeric: (() => NumericHeap<T>) | undefined;
  /** The greatest size since the heap's arrays were made. */
  #peakSize = 0;

  constructor(ranking: Ranking<T>, makeNumeric?: () => NumericHeap<T>) {
    this.ranking = ranking;
    this.#makeNumeric = makeNumeric;
    this.heap = this.#newHeap();
  }

  get isDefaultOrder(): boolean {
    return this.#makeNumeric !== undefined;
  }

  /** Adds an item. Like the next two, it returns the index where the sift ended. */
  push(item: T): number {
    const end = this.heapFor(item).push(item);
    this.version++;
    return end;
  }

  pop(): number {
    const end = this.heap.pop();
    this.#afterRemoval();
    return end;
  }

  removeAt(index: number): number {
    const end = this.heap.removeAt(index);
    this.#afterRemoval();
    return end;
  }

  clear(): void {
    this.recover();
    if (this.heap instanceof GuardedHeap) this.heap.checkChangeable();
    this.heap = this.#newHeap();
    this.version++;
  }

  /** The heap. @throws RuntimeException if it is corrupted. */
  uncorrupted(): GuardedHeap<T> | NumericHeap<T> {
    if (this.heap.isCorrupted) throw corruptedHeap();
    return this.heap;
  }

  recover(): void {
    if (this.heap.isCorrupted) this.heap.isCorrupted = false;
  }

  /** Empties it, and takes PHP's ranking, which agrees with the default one on numbers. */
  usePhpRanking(ranking: Ranking<T>): void {
    this.ranking = ranking;
    this.hasPhpRanking = true;
    this.clear();
  }

  /** Drops its items, and takes copies of another's. Its ranking stays that of its own owner. */
  copyFrom(other: HeapState<T, R>): this {
    if (other.hasPhpRanking) this.usePhpRanking(other.ranking);
    this.#makeNumeric = other.#makeNumeric;
    this.#copyItems(other);
    return this;
  }

  copy(): HeapState<T, R> {
    return new HeapState<T, R>(this.ranking).copyFrom(this);
  }

  /** The items, in the order of the heap's array. */
  items(): T[] {
    const { heap } = this;
    if (heap instanceof GuardedHeap) return heap.items.slice();
    return Array.from({ length: heap.size }, (_, index) => heap.at(index));
  }

  /** What `top()` and `extract()` give for an item. */
  resultFor(item: T): R {
    return item as T & R;
  }

  /** All that there is to see of an item, when the heap is printed or compared. */
  viewOf(item: T): unknown {
    return item;
  }

  /** The user's value in an item. */
  valueIn(item: T): unknown {
    return item;
  }

  /** A heap that can take this item. */
  protected heapFor(item: T): GuardedHeap<T> | NumericHeap<T> {
    return this.heap.accepts(item) ? this.heap : this.guardedHeap();
  }

  /** Moves the items to a heap that can take any item, if they are not in one. */
  protected guardedHeap(): GuardedHeap<T> {
    if (this.heap instanceof GuardedHeap) return this.heap;
    return (this.heap = new GuardedHeap(this.ranking, true, this.items()));
  }

  #newHeap(): GuardedHeap<T> | NumericHeap<T> {
    return this.#makeNumeric?.() ?? new GuardedHeap(this.ranking, false);
  }

  /** An array keeps its room when it shrinks, so a heap that was far larger moves to new ones. */
  #afterRemoval(): void {
    this.version++;
    const { size } = this.heap;
    if (size > this.#peakSize) this.#peakSize = size;
    else if (size < this.#peakSize >> 5 && this.#peakSize > 1024) this.#copyItems(this);
  }

  #copyItems(source: HeapState<T, R>): void {
    const { heap } = source;
    this.#peakSize = 0;
    if (heap instanceof GuardedHeap) {
      this.heap = new GuardedHeap(this.ranking, this.isDefaultOrder, source.items());
      this.heap.isCorrupted = heap.isCorrupted;
    } else {
      this.heap = heap.copy();
    }
  }
}
