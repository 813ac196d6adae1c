import { checkFunction } from '../core/values/checks.js';
import { compare, type Comparator } from '../core/values/compare.js';
import type { Direction } from './heap/number-heap.js';
import { DIRECTION, fill, SplHeap } from './spl-heap.js';

/**
 * A heap with its greatest element on top. For costs, see {@link SplHeap}.
 *
 * @example
 * ```ts
 * new SplMaxHeap([2, 3, 1]).top(); // => 3
 * new SplMaxHeap(['banana', 'fig'], (a, b) => a.length - b.length).top(); // => 'banana'
 * ```
 */
export class SplMaxHeap<V = unknown> extends SplHeap<V> {
  #comparator: Comparator<V>;

  /**
   * @param comparator As for `Array.prototype.sort`. Without one, `NaN` or a value that has no
   * order with the others is refused with a `TypeError`.
   */
  constructor(items?: Iterable<V>, comparator: Comparator<V> = compare) {
    const isPlain = new.target === SplMaxHeap;
    super(isPlain ? undefined : items);
    this.#comparator = checkFunction('Comparator', comparator);
    if (isPlain) fill(this, items);
  }

  protected compare(a: V, b: V): number {
    return this.#comparator(a, b);
  }

  override clone(): this {
    const copy = super.clone();
    copy.#comparator = this.#comparator;
    return copy;
  }

  /** @internal */
  override [DIRECTION](): Direction | undefined {
    const isStock = this.#comparator === compare && this.compare === SplMaxHeap.prototype.compare;
    return isStock ? 1 : undefined;
  }
}
