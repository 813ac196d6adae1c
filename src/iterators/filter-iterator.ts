import type { Traversable } from '../core/interfaces.js';
import { CURSOR, type Cursor } from '../core/loop/cursor.js';
import { passes } from '../core/values/promises.js';
import { FilterCursor } from './filter-cursor.js';
import { IteratorIterator } from './iterator-iterator.js';
import { LINK } from './link.js';

/**
 * Passes on the elements that `accept()` approves, with their keys. It is a Template Method: the
 * search is written here, and a subclass supplies the test.
 *
 * @example
 * ```ts
 * class Even extends FilterIterator<number> {
 *   accept() {
 *     return this.current() % 2 === 0;
 *   }
 * }
 * [...new Even([1, 2, 3, 4])]; // => [2, 4]
 * ```
 */
export abstract class FilterIterator<
  V = unknown,
  K = unknown,
  S extends Traversable = Traversable<V, K>,
> extends IteratorIterator<V, K, S> {
  /** Whether to pass on the element that `current()` and `key()` now give. */
  abstract accept(): boolean;

  override rewind(): void {
    const link = this[LINK];
    if (!link.begin() || passes(this.accept(), link.value)) return;
    link.skipped++;
    this.#search();
  }

  override next(): void {
    this.#search();
  }

  /** Moves on to the next element that is accepted. */
  #search(): void {
    const link = this[LINK];
    while (link.advance() && !passes(this.accept(), link.value)) link.skipped++;
  }

  /** @internal */
  override [CURSOR](): Cursor<V, K> {
    return new FilterCursor(this, FilterIterator.prototype, this[LINK]);
  }
}
