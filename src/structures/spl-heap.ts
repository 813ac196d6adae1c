import { checkIterable } from '../core/values/checks.js';
import { isSame } from '../core/values/is-same.js';
import { AbstractHeap } from './heap/abstract-heap.js';
import { HeapState, type NumericHeap } from './heap/heap-state.js';
import type { Ranking } from './heap/heap.js';
import { NumberHeap, type Direction } from './heap/numeric/number-heap.js';
import { stateOf } from './heap/state-of.js';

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
 * algorithm is in `heap/heap.ts`, and `heap/guarded-heap.ts` has what happens if `compare` throws.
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
    stateOf(this).push(value);
  }

  /** Removes one occurrence of a value, in O(n), and says whether there was one. */
  remove(value: V): boolean {
    const state = stateOf(this);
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
  'spl-ts state'(): HeapState<V> {
    return this.#state ?? this.#createState();
  }

  #createState(): HeapState<V> {
    const direction = this[DIRECTION]?.();
    const state = new HeapState<V>(
      // The heap is its own ranking. Only the types keep `compare` from outsiders.
      this as object as Ranking<V>,
      direction && (() => new NumberHeap(direction) as NumericHeap<unknown> as NumericHeap<V>),
    );
    // It is in place first, since `compare` may ask the heap for its size.
    this.#state = state;
    try {
      fill(state, this.#items);
    } catch (error) {
      this.#state = undefined;
      throw error;
    }
    this.#items = undefined;
    return state;
  }
}

/** Puts a constructor's items into an empty state, and gives that back. */
export function fill<V>(state: HeapState<V>, items: Iterable<V> | undefined): HeapState<V> {
  if (items === undefined) return state;
  checkIterable('Items', items);
  if (state.heap instanceof NumberHeap) {
    items = Array.isArray(items) ? items : [...items];
    if (state.heap.build(items as V[])) return state;
  }
  for (const item of items) state.push(item);
  return state;
}
