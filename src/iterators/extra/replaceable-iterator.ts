import type { Traversable } from '../../core/interfaces.js';
import { cursorOf, iteratorOf } from '../../core/loop/to-cursor.js';
import type { Source } from '../../core/source.js';
import { IteratorIterator } from '../iterator-iterator.js';
import { LINK } from '../link.js';

/**
 * An iterator whose source can be swapped, so that a stack built on it can be used again.
 *
 * @example
 * ```ts
 * const input = new ReplaceableIterator([1, 2]);
 * const doubled = new MapIterator(input, (n) => n * 2);
 * input.setInnerIterator(new Set([5]));
 * [...doubled]; // => [10]
 * ```
 */
export class ReplaceableIterator<
  V = unknown,
  K = unknown,
  S extends Traversable = Traversable<V, K>,
> extends IteratorIterator<V, K> {
  #isUnstarted = false;

  constructor(source?: Source<V, K, S>) {
    super(source === undefined ? [] : source);
  }

  /**
   * Closes the present source and takes another. The current element stays, and `next()` goes on
   * to the new source's first.
   */
  setInnerIterator(source: Traversable<V, K>): void {
    const inner = iteratorOf(source);
    const link = this[LINK];
    const cursor = cursorOf(inner);
    link.addDepthOf(cursor);
    if (inner !== link.inner) link.cursor.close();
    link.connect(inner, cursor);
    this.#isUnstarted = true;
  }

  override rewind(): void {
    this.#isUnstarted = false;
    super.rewind();
  }

  override next(): void {
    if (!this.#isUnstarted) return super.next();
    this.#isUnstarted = false;
    const link = this[LINK];
    if (link.valid) link.position++;
    link.restart();
    link.fetch();
  }
}
