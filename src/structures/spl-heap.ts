import { STATE } from '../core/state.js';
import { checkIterable } from '../core/values/checks.js';
import { isSame } from '../core/values/is-same.js';
import { checkedComparator } from '../core/values/check-order.js';
import { AbstractHeap } from './heap/abstract-heap.js';
import { HeapState, type NumericHeap } from './heap/heap-state.js';
import { NumberHeap, type Direction } from './heap/number-heap.js';

/** Tells which end of the default order is on top. A heap with an order of its own has none. */
export const DIRECTION: unique symbol = Symbol();

/**
 * A collection that always knows its greatest element. A subclass says what "greatest" means.
 *
 * | operation | cost |
 * | --- | --- |
 * | `top`, `count` | O(1) |
 * | `insert`, `extract` | O(log n) |
 * | `remove` | O(n) |
 * | `for...of`, `toArray` | O(n log n) |
 *
 * A `for...of` leaves the heap as it is. `drain()` and the cursor's `next()` consume it. The
 * algorithm is in `heap/heap.ts`, of which the two heaps of numbers beside it are faster copies.
 *
 * @example
 * ```ts
 * class LongestFirst extends SplHeap<string> {
 *   protected compare(a: string, b: string) {
 *     return a.length - b.length;
 *   }
 * }
 * [...new LongestFirst(['fig', 'banana', 'pear'])]; // => ['banana', 'pear', 'fig']
 * ```
 */
export abstract class SplHeap<V = unknown> extends AbstractHeap<V, V, V> {
  /** The constructor's items, until they are first needed. */
  #items: V[] | undefined;
  #state: HeapState<V> | undefined;

  /** The items are compared on first use, so `compare` may rely on a subclass's fields. */
  constructor(items?: Iterable<V>) {
    super();
    if (items !== undefined) this.#items = [...checkIterable('Items', items)];
  }

  /** Positive if `a` belongs nearer the top than `b`, negative if `b` does, and otherwise 0. */
  protected abstract compare(a: V, b: V): number;

  /** Adds a value. @throws RuntimeException if the heap is corrupted. */
  insert(value: V): void {
    this[STATE].insert(value);
  }

  /** Removes one occurrence of a value, in O(n), and says whether there was one. */
  remove(value: V): boolean {
    const state = this[STATE];
    for (let index = 0; index < state.heap.size; index++) {
      if (!isSame(state.heap.at(index), value)) continue;
      state.removeAt(index);
      return true;
    }
    return false;
  }

  /** @internal */
  [DIRECTION]?(): Direction | undefined;

  /**
   * Made on first use, by when a subclass has set up the fields that its `compare` needs.
   *
   * @internal
   */
  get [STATE](): HeapState<V> {
    return this.#state ?? this.#createState();
  }

  #createState(): HeapState<V> {
    const direction = this[DIRECTION]?.();
    const state = new HeapState<V>(
      checkedComparator((a, b) => this.compare(a, b)),
      direction && (() => new NumberHeap(direction) as NumericHeap<unknown> as NumericHeap<V>),
    );
    // It is in place first, since `compare` may ask the heap for its size.
    this.#state = state;
    try {
      this.#items?.forEach((item) => state.insert(item));
    } catch (error) {
      this.#state = undefined;
      throw error;
    }
    this.#items = undefined;
    return state;
  }
}

/** With no subclass to wait for, items go in at once: that spares a copy, and reports a bad one. */
export function fill<V>(heap: SplHeap<V>, items: Iterable<V> = []): void {
  const state = heap[STATE];
  for (const item of checkIterable('Items', items)) state.insert(item);
}
