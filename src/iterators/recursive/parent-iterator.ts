import type { RecursiveIterator } from '../../core/interfaces.js';
import { RecursiveFilterIterator } from './recursive-filter-iterator.js';
import { innerTree, type RecursiveSource } from './recursive-source.js';

/**
 * Passes on only the elements that have children. Walk it with `SELF_FIRST`: it has no leaves.
 *
 * @example
 * ```ts
 * const parents = new ParentIterator(new RecursiveArrayIterator({ a: { b: { c: 1 } }, d: 2 }));
 * const loop = new RecursiveIteratorIterator(parents, RecursiveIteratorIterator.SELF_FIRST);
 * [...loop.keys()]; // => ['a', 'b']
 * ```
 */
export class ParentIterator<
  V = unknown,
  K = unknown,
  S extends RecursiveSource = RecursiveIterator<V, K>,
> extends RecursiveFilterIterator<V, K, S> {
  accept(): boolean {
    return innerTree(this).hasChildren();
  }
}
