import { checkIterable } from '../core/values/checks.js';
import { AbstractHeap, CREATE, HEAP, READ } from './heap/abstract-heap.js';
import { BinaryHeap, type Order } from './heap/binary-heap.js';
import { sinkNumber } from './heap/number-sifts.js';

/** Tells whether a heap is in the default order (1) or in its reverse (-1). Any other has its own. */
export const NATURAL: unique symbol = Symbol();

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
 * A `for...of` leaves the heap as it is. `drain()` and the cursor's `next()` consume it.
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
export abstract class SplHeap<V = unknown> extends AbstractHeap<V, V> {
  #items: V[];

  /** The items are compared on first use, so `compare` may rely on a subclass's fields. */
  constructor(items: Iterable<V> = []) {
    super();
    this.#items = [...checkIterable('Items', items)];
  }

  /** Positive if `a` belongs nearer the top than `b`, negative if `b` does, and otherwise 0. */
  protected abstract compare(a: V, b: V): number;

  /** Adds a value. @throws RuntimeException if the heap is corrupted. */
  insert(value: V): void {
    this[HEAP].push(value);
  }

  /** @internal */
  [NATURAL]?(): number;

  /** @internal */
  [CREATE](): BinaryHeap<unknown, V> {
    const heap = new BinaryHeap<unknown, V>(
      this as unknown as Order<unknown>,
      this[NATURAL]?.(),
      sinkNumber,
    );
    for (const item of this.#items) heap.push(item);
    this.#items = [];
    return heap;
  }

  /** @internal */
  [READ](heap: BinaryHeap<unknown, V>, index: number): V {
    return heap.keyAt(index) as V;
  }
}
