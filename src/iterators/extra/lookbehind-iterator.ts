import type { Traversable } from '../../core/interfaces.js';
import { IteratorIterator } from '../iterator-iterator.js';
import { LINK } from '../link.js';

/**
 * Remembers the element before the current one.
 *
 * @example
 * ```ts
 * const readings = new LookbehindIterator([10, 12, 17]);
 * Array.from(readings, (now) => now - (readings.getPrevious() ?? now)); // => [0, 2, 5]
 * ```
 */
export class LookbehindIterator<
  V = unknown,
  K = unknown,
  S extends Traversable = Traversable<V, K>,
> extends IteratorIterator<V, K, S> {
  readonly #link = this[LINK];
  #previous: { value: V } | undefined;

  /** Whether an element came before the current one. */
  hasPrevious(): boolean {
    return !!this.#previous;
  }

  /** That element, or `undefined` if there was none. */
  getPrevious(): V | undefined {
    return this.#previous?.value;
  }

  override rewind(): void {
    super.rewind();
    this.#previous = undefined;
  }

  override next(): void {
    const { valid, value } = this.#link;
    super.next();
    if (valid) this.#previous = { value };
  }
}
