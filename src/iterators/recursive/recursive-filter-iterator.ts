import { spawn } from '../../core/instantiate.js';
import type { RecursiveIterator } from '../../core/interfaces.js';
import type { Source } from '../../core/source.js';
import { FilterIterator } from '../filter-iterator.js';
import { innerTree, treeOf, type RecursiveSource } from './recursive-source.js';

/**
 * A `FilterIterator` for every level of a tree. Rejecting a parent cuts off its whole branch.
 *
 * @example
 * ```ts
 * class NoSecrets extends RecursiveFilterIterator {
 *   accept() {
 *     return this.key() !== 'secret';
 *   }
 * }
 * const settings = new RecursiveArrayIterator({ db: { host: 'local', secret: { pin: 1234 } } });
 * [...new RecursiveIteratorIterator(new NoSecrets(settings))]; // => ['local']
 * ```
 */
export abstract class RecursiveFilterIterator<
  V = unknown,
  K = unknown,
  S extends RecursiveSource = RecursiveIterator<V, K>,
>
  extends FilterIterator<V, K, S>
  implements RecursiveIterator<V, K>
{
  constructor(source: Source<V, K, S>) {
    super(treeOf(source));
  }

  hasChildren(): boolean {
    return innerTree(this).hasChildren();
  }

  /** Builds this class around the children. Override it if your constructor needs more. */
  getChildren(): RecursiveFilterIterator<V, K, S> {
    return spawn(this, innerTree(this).getChildren());
  }
}
