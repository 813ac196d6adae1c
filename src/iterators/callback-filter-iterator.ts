import type { Traversable } from '../core/interfaces.js';
import { CURSOR, type Cursor } from '../core/loop/cursor.js';
import type { InnerOf, Source, ValueOf } from '../core/source.js';
import { checkFunction } from '../core/values/checks.js';
import { passes } from '../core/values/promises.js';
import { FilterCursor, type Test } from './filter-cursor.js';
import { FilterIterator } from './filter-iterator.js';
import { LINK } from './link.js';

/** Decides whether an element passes. It also gets the iterator that the element comes from. */
export type FilterCallback<V, K, S> = (value: V, key: K, iterator: InnerOf<S>) => unknown;

/**
 * Passes on the elements that a callback approves, with their keys. A type guard narrows. A
 * promise for an answer is a `TypeError`.
 *
 * @example
 * ```ts
 * const words = new CallbackFilterIterator([1, 'two', 3], (value) => typeof value === 'string');
 * [...words.entries()]; // => [[1, 'two']]
 * ```
 */
export class CallbackFilterIterator<
  V = unknown,
  K = unknown,
  S extends Traversable = Traversable<V, K>,
> extends FilterIterator<V, K, S> {
  readonly #callback: FilterCallback<V, K, S>;

  constructor(
    source: Source<unknown, K, S>,
    guard: (value: ValueOf<S>, key: K, iterator: InnerOf<S>) => value is V & ValueOf<S>,
  );
  constructor(source: Source<V, K, S>, callback: FilterCallback<NoInfer<V>, K, S>);
  constructor(source: Source<V, K, S>, callback: FilterCallback<V & ValueOf<S>, K, S>) {
    super(source);
    this.#callback = checkFunction('Callback', callback as FilterCallback<V, K, S>);
  }

  accept(): boolean {
    const { valid, value, key, inner } = this[LINK];
    const callback = this.#callback;
    return valid && passes(callback(value, key, inner as InnerOf<S>), value);
  }

  /** @internal */
  override [CURSOR](): Cursor<V, K> {
    const stock = CallbackFilterIterator.prototype;
    const cursor = new FilterCursor(this, FilterIterator.prototype, this[LINK]);
    cursor.directTest = () =>
      this.accept === stock.accept ? (this.#callback as Test<V, K>) : undefined;
    return cursor;
  }
}
