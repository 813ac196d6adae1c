import { ArrayCursor } from '../core/loop/array-cursor.js';
import { checkFunction } from '../core/values/checks.js';
import { SHORTCUT, type Step } from '../core/loop/cursor.js';
import type { Traversable } from '../core/interfaces.js';
import type { InnerOf, Source, ValueOf } from '../core/source.js';
import { isStock } from '../core/loop/to-cursor.js';
import { FilterIterator } from './filter-iterator.js';
import { LINK, type Link } from './link.js';

/** Decides whether an element passes. It also gets the iterator that the element comes from. */
export type FilterCallback<V, K, S> = (value: V, key: K, iterator: InnerOf<S>) => unknown;

/**
 * Passes on the elements that a callback approves, with their keys. A type guard narrows.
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
  constructor(source: Source<V, K, S>, callback: FilterCallback<never, K, S>) {
    super(source);
    this.#callback = checkFunction('Callback', callback as FilterCallback<V, K, S>);
  }

  accept(): boolean {
    const { valid, value, key, inner } = this[LINK];
    const callback = this.#callback;
    return valid && !!callback(value, key, inner as InnerOf<S>);
  }

  /** @internal */
  [SHORTCUT](): Step | undefined {
    if (!isStock(this, CallbackFilterIterator, 'accept')) return;
    const link = this[LINK];
    const callback = this.#callback;
    if (link.cursor instanceof ArrayCursor) return scanArray(link, link.cursor, callback);
    return (into) => {
      while (link.advance()) {
        if (callback(link.value, link.key, link.inner as InnerOf<S>)) return link.copyTo(into);
        link.skipped++;
      }
      return false;
    };
  }
}

/**
 * The same step for a filter directly on an array. Most elements go no further than the first
 * filter, so it pays to give that one a loop of its own, in which the engine inlines the callback.
 */
function scanArray<V, K, S>(
  link: Link<V, K>,
  cursor: ArrayCursor<V>,
  callback: FilterCallback<V, K, S>,
): Step {
  const { items } = cursor;
  return (into) => {
    for (link.valid = true; (link.position = ++cursor.index) < items.length; link.skipped++) {
      const value = (link.value = items[cursor.index]);
      const key = (link.key = cursor.index as K);
      if (callback(value, key, cursor as never)) return link.copyTo(into);
    }
    return link.clear();
  };
}
