import { checkedCompare } from '../../../core/values/check-order.js';
import type { Comparator } from '../../../core/values/compare.js';
import type { GuardedHeap } from '../guarded-heap.js';
import { HeapState, type NumericHeap } from '../heap-state.js';
import type { Ranking } from '../heap.js';
import { PriorityHeap } from '../numeric/priority-heap.js';
import { shiftPath } from '../tree.js';
import { Entry } from './entry.js';
import { HeapIndex } from './heap-index.js';

export const EXTR_DATA = 1;
export const EXTR_PRIORITY = 2;
export const EXTR_BOTH = 3;

/** The order that a queue's options ask for. Cloning and `unserialize` change it in place. */
export interface QueueOrder<P> {
  isStable: boolean;
  isLowestFirst: boolean;
  compare: Comparator<P>;
}

/** Ranks entries by their priorities, as the queue's `compare` does, and in a stable queue by age. */
class EntryRanking<P> implements Ranking<Entry<unknown, P>> {
  readonly #queue: Ranking<P>;
  readonly #order: QueueOrder<P>;

  constructor(queue: Ranking<P>, order: QueueOrder<P>) {
    this.#queue = queue;
    this.#order = order;
  }

  compare(a: Entry<unknown, P>, b: Entry<unknown, P>): number {
    const { isLowestFirst, isStable } = this.#order;
    const byPriority = isLowestFirst
      ? checkedCompare(this.#queue, b.priority, a.priority)
      : checkedCompare(this.#queue, a.priority, b.priority);
    return byPriority || (isStable ? b.serial - a.serial : 0);
  }
}

/** What a priority queue holds: a heap of entries and, once a value is looked for, an index of them. */
export class QueueState<V, P, R> extends HeapState<Entry<V, P>, R> {
  flags = EXTR_DATA;
  readonly order: QueueOrder<P>;
  #lastSerial = 0;
  #index: HeapIndex<V> | undefined;

  /** With `isDefaultOrder`, numbers can be compared without asking the queue. */
  constructor(queue: Ranking<P>, order: QueueOrder<P>, isDefaultOrder: boolean) {
    const makeNumeric = (): NumericHeap<Entry<V, unknown>> =>
      new PriorityHeap<V>(order.isLowestFirst ? -1 : 1, order.isStable);
    super(
      new EntryRanking(queue, order),
      isDefaultOrder ? (makeNumeric as () => NumericHeap<Entry<V, P>>) : undefined,
    );
    this.order = order;
  }

  override viewOf({ value, priority }: Entry<V, P>): unknown {
    return { data: value, priority };
  }

  override valueIn(entry: Entry<V, P>): V {
    return entry.value;
  }

  override resultFor({ value, priority }: Entry<V, P>): R {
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

  override push(entry: Entry<V, P>): number {
    // A comparator that throws may leave the entry in the heap. The index is then built anew.
    const index = this.#index;
    this.#index = undefined;
    const end = super.push(entry);
    index?.added(entry.value, end);
    this.#index = index;
    return end;
  }

  override pop(): number {
    return this.#noteRemoval(0, super.pop());
  }

  override removeAt(index: number): number {
    return this.#noteRemoval(index, super.removeAt(index));
  }

  /** Puts an entry in the place of another, which has the same value. */
  replaceAt(index: number, entry: Entry<V, P>): void {
    // A `PriorityHeap` has this method too.
    const heap = this.heapFor(entry) as Pick<GuardedHeap<Entry<V, P>>, 'replaceAt'>;
    const end = heap.replaceAt(index, entry);
    this.version++;
    this.#index?.moved(index, end);
  }

  /** Removes an entry, and calls `insert` to add its successor. If that refuses, the old one is back. */
  reinsert(index: number, insert: () => void): void {
    const entry = this.heap.at(index);
    const end = this.removeAt(index);
    const { version } = this;
    const { size } = this.heap;
    try {
      insert();
    } catch (error) {
      if (this.heap.size > size) throw error;
      if (this.version === version) this.#undoRemoval(index, end, entry);
      else this.push(entry);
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

  #noteRemoval(index: number, end: number): number {
    this.#index?.removed(index, end);
    if (this.heap.size === 0) this.#index = undefined;
    return end;
  }

  /** Puts every entry back where it was, so that ties and a running loop go on as they would have. */
  #undoRemoval(index: number, end: number, entry: Entry<V, P>): void {
    const { items } = this.guardedHeap();
    items.push(items[end]);
    shiftPath(items, end, index, entry);
    this.version--;
    this.#index = undefined;
  }
}
