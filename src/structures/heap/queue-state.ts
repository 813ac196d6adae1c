import { Entry } from './entry.js';
import { HeapIndex } from './heap-index.js';
import { HeapState, type NumericHeap } from './heap-state.js';
import type { Rank } from './heap.js';
import { PriorityHeap } from './priority-heap.js';

export const EXTR_DATA = 1;
export const EXTR_PRIORITY = 2;
export const EXTR_BOTH = 3;

/** The order that a queue's options ask for. Cloning and `unserialize` change it in place. */
export interface QueueOrder<P> {
  isStable: boolean;
  isLowestFirst: boolean;
  compare: Rank<P>;
}

/** What a priority queue holds: a heap of entries and, once a value is looked for, an index of them. */
export class QueueState<V, P, R> extends HeapState<Entry<V, P>, R> {
  flags = EXTR_DATA;
  readonly order: QueueOrder<P>;
  #lastSerial = 0;
  #index: HeapIndex<V> | undefined;

  /** `compare` is the queue's method. With `isDefault`, numbers can be compared without it. */
  constructor(order: QueueOrder<P>, compare: Rank<P>, isDefault: boolean) {
    const rank: Rank<Entry<V, P>> = (a, b) =>
      (order.isLowestFirst ? compare(b.priority, a.priority) : compare(a.priority, b.priority)) ||
      (order.isStable ? b.serial - a.serial : 0);
    const numeric = (): NumericHeap<Entry<V, unknown>> =>
      new PriorityHeap<V>(order.isLowestFirst ? -1 : 1, order.isStable);
    super(rank, isDefault ? (numeric as () => NumericHeap<Entry<V, P>>) : undefined);
    this.order = order;
  }

  override show({ value, priority }: Entry<V, P>): unknown {
    return { data: value, priority };
  }

  override valueIn(entry: Entry<V, P>): V {
    return entry.value;
  }

  override present({ value, priority }: Entry<V, P>): R {
    if (this.flags === EXTR_DATA) return value as V & R;
    return (this.flags === EXTR_PRIORITY ? priority : { data: value, priority }) as R;
  }

  /** An entry that loses a tie to all that came before it, if the queue is stable. */
  entry(value: V, priority: P): Entry<V, P> {
    return new Entry(value, priority, ++this.#lastSerial);
  }

  /** The index of one occurrence of a value, or -1. The first call is O(n), and later ones O(1). */
  indexOf(value: V): number {
    if (!this.#index) {
      this.#index = new HeapIndex();
      for (let i = 0; i < this.heap.size; i++) this.#index.added(this.heap.at(i).value, i);
    }
    return this.#index.indexOf(value);
  }

  override insert(entry: Entry<V, P>): number {
    // A comparator that throws leaves the entry nobody knows where, and so leaves no index.
    const index = this.#index;
    this.#index = undefined;
    const rest = super.insert(entry);
    index?.added(entry.value, rest);
    this.#index = index;
    return rest;
  }

  override removeAt(index: number, mayCorrupt?: boolean): number {
    const rest = super.removeAt(index, mayCorrupt);
    this.#index?.removed(index, rest);
    if (this.heap.size === 0) this.#index = undefined;
    return rest;
  }

  /** The new entry has the same value. */
  override replaceAt(index: number, entry: Entry<V, P>): number {
    const rest = super.replaceAt(index, entry);
    this.#index?.moved(index, rest);
    return rest;
  }

  /** Removes an entry, and calls `insert` to add its successor. If that refuses, the old one is back. */
  reinsert(index: number, insert: () => void): void {
    const entry = this.heap.at(index);
    const { version, heap } = this;
    const { size } = heap;
    const rest = this.removeAt(index);
    try {
      insert();
    } catch (error) {
      this.#index = undefined;
      if (this.version === version + 1) this.undo(index, rest, entry, size);
      else if (this.heap.size < size) this.insert(entry);
      throw error;
    }
  }

  override clear(): void {
    super.clear();
    this.#index = undefined;
  }

  override copyFrom(other: QueueState<V, P, R>): this {
    this.flags = other.flags;
    Object.assign(this.order, other.order);
    this.#lastSerial = other.#lastSerial;
    this.#index = undefined;
    return super.copyFrom(other);
  }
}
