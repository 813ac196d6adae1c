import { checkFunction } from '../core/values/checks.js';
import { compare, type Comparator } from '../core/values/compare.js';
import type { HeapState } from './heap/heap-state.js';
import type { Direction } from './heap/numeric/number-heap.js';
import { stateOf } from './heap/state-of.js';
import { DIRECTION, fill, SplHeap } from './spl-heap.js';

/**
 * A heap with its least element on top. For costs, see {@link SplHeap}.
 *
 * @example
 * ```ts
 * new SplMinHeap([2, 3, 1]).top(); // => 1
 * new SplMinHeap(['banana', 'fig'], (a, b) => a.length - b.length).top(); // => 'fig'
 * ```
 */
export class SplMinHeap<V = unknown> extends SplHeap<V> {
  #comparator: Comparator<V>;
  /** The parent's state again, in a field that no other kind of heap has. `state-of.ts` says why. */
  readonly #state: HeapState<V> | undefined;

  /**
   * @param comparator As for `Array.prototype.sort`. Without one, `NaN` or a value that has no
   * order with the others is refused with a `TypeError`.
   */
  constructor(items?: Iterable<V>, comparator: Comparator<V> = compare) {
    const isPlain = new.target === SplMinHeap;
    super(isPlain ? undefined : items);
    this.#comparator = checkFunction('Comparator', comparator);
    // With no subclass to wait for, the items go in at once, and a bad one is reported here.
    if (isPlain) this.#state = fill(stateOf(this), items);
  }

  protected compare(a: V, b: V): number {
    return this.#comparator(b, a);
  }

  override clone(): this {
    const copy = super.clone();
    copy.#comparator = this.#comparator;
    return copy;
  }

  /** @internal */
  override 'spl-ts state'(): HeapState<V> {
    return this.#state ?? super['spl-ts state']();
  }

  /** @internal */
  override [DIRECTION](): Direction | undefined {
    const isStock = this.#comparator === compare && this.compare === SplMinHeap.prototype.compare;
    return isStock ? -1 : undefined;
  }
}
