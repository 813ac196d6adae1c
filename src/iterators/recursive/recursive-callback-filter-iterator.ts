import { spawn } from '../../core/instantiate.js';
import type { RecursiveIterator } from '../../core/interfaces.js';
import type { InnerOf, Source, ValueOf } from '../../core/source.js';
import { CallbackFilterIterator, type FilterCallback } from '../callback-filter-iterator.js';
import { innerTree, treeOf, type RecursiveSource } from './recursive-source.js';

/**
 * A `CallbackFilterIterator` for every level of a tree. Rejecting a parent cuts off its branch.
 *
 * @example
 * ```ts
 * const withoutTwos = new RecursiveCallbackFilterIterator(
 *   new RecursiveArrayIterator([1, [2, 3]]),
 *   (value, _key, level) => level.hasChildren() || value !== 2,
 * );
 * [...new RecursiveIteratorIterator(withoutTwos)]; // => [1, 3]
 * ```
 */
export class RecursiveCallbackFilterIterator<
  V = unknown,
  K = unknown,
  S extends RecursiveSource = RecursiveIterator<V, K>,
>
  extends CallbackFilterIterator<V, K, S>
  implements RecursiveIterator<V, K>
{
  readonly #callback: FilterCallback<never, K, S>;

  constructor(
    source: Source<unknown, K, S>,
    guard: (value: ValueOf<S>, key: K, iterator: InnerOf<S>) => value is V & ValueOf<S>,
  );
  constructor(source: Source<V, K, S>, callback: FilterCallback<NoInfer<V>, K, S>);
  constructor(source: Source<V, K, S>, callback: FilterCallback<never, K, S>) {
    super(treeOf(source), callback as FilterCallback<V, K, S>);
    this.#callback = callback;
  }

  hasChildren(): boolean {
    return innerTree(this).hasChildren();
  }

  /** Builds this class around the children, with the same callback. */
  getChildren(): RecursiveCallbackFilterIterator<V, K, S> {
    return spawn(this, innerTree(this).getChildren(), this.#callback);
  }
}
