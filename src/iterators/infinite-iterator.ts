import type { Traversable } from '../core/interfaces.js';
import { IteratorIterator } from './iterator-iterator.js';
import { LINK } from './link.js';

/**
 * Starts its source again whenever it ends. Over an empty source it is empty.
 *
 * @example
 * ```ts
 * const stripes = new InfiniteIterator(['odd', 'even']);
 * [...new LimitIterator(stripes, 0, 3)]; // => ['odd', 'even', 'odd']
 * ```
 */
export class InfiniteIterator<
  V = unknown,
  K = unknown,
  S extends Traversable = Traversable<V, K>,
> extends IteratorIterator<V, K, S> {
  readonly #link = this[LINK];
  #iteration = 0;

  /** How many times the source has run out and been started again. */
  getCurrentIteration(): number {
    return this.#iteration;
  }

  override rewind(): void {
    super.rewind();
    this.#iteration = 0;
  }

  override next(): void {
    const link = this.#link;
    if (link.advance()) return;
    link.restart();
    this.#iteration++;
    link.fetch();
  }
}
