import { spawn } from '../../core/instantiate.js';
import type { RecursiveIterator } from '../../core/interfaces.js';
import { closeAll } from '../../core/loop/close.js';
import type { Cursor } from '../../core/loop/cursor.js';
import { SOURCES } from '../../core/loop/iterator-cursor.js';
import type { Source } from '../../core/source.js';
import { CachingIterator, TAKE_CHILDREN } from '../caching-iterator.js';
import { LINK } from '../link.js';
import { innerTree, treeOf, type RecursiveSource } from './recursive-source.js';

/**
 * A `CachingIterator` for every level of a tree. It takes an element's children as it reads the
 * element, because the source has moved on by the time you ask.
 *
 * @example
 * ```ts
 * const tree = new RecursiveCachingIterator(new RecursiveArrayIterator([[1, 2], 3]));
 * tree.rewind();
 * [tree.hasChildren(), tree.hasNext()]; // => [true, true]
 * ```
 */
export class RecursiveCachingIterator<
  V = unknown,
  K = unknown,
  S extends RecursiveSource = RecursiveIterator<V, K>,
>
  extends CachingIterator<V, K, S>
  implements RecursiveIterator<V, K>
{
  #children: this | undefined;
  #wereChildrenTaken = false;

  constructor(source: Source<V, K, S>, flags?: number) {
    super(treeOf(source), flags);
  }

  override rewind(): void {
    this.#dropChildren();
    super.rewind();
  }

  override next(): void {
    this.#dropChildren();
    super.next();
  }

  hasChildren(): boolean {
    return this.#children !== undefined;
  }

  /** An iterator of this class over the children, or `undefined` for a leaf. */
  getChildren(): RecursiveCachingIterator<V, K, S> | undefined {
    this.#wereChildrenTaken = true;
    return this.#children;
  }

  /** @internal */
  override [SOURCES](): Cursor[] {
    // Only the children's own source: what lies deeper is listed by whoever walks down there.
    return this.#children ? [this[LINK].cursor, this.#children[LINK].cursor] : super[SOURCES]();
  }

  /** @internal */
  override [TAKE_CHILDREN](): void {
    const tree = innerTree(this);
    try {
      if (tree.hasChildren()) this.#children = spawn(this, tree.getChildren(), this.getFlags());
    } catch (error) {
      if (!(this.getFlags() & CachingIterator.CATCH_GET_CHILD)) throw error;
    }
  }

  /** Children that nobody has asked for have nobody else to close them. */
  #dropChildren(): void {
    if (this.#children && !this.#wereChildrenTaken) closeAll(this.#children[SOURCES]());
    this.#children = undefined;
    this.#wereChildrenTaken = false;
  }
}
