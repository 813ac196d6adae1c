import type { Traversable } from '../../core/interfaces.js';
import { IteratorIterator } from '../iterator-iterator.js';
import { LINK } from '../link.js';

/**
 * Can look at the element after the current one. It reads ahead only when it is asked to.
 *
 * @example
 * ```ts
 * const stops = new LookaheadIterator(['A', 'B']);
 * Array.from(stops, (stop) => `${stop} to ${stops.getNext() ?? 'depot'}`); // => ['A to B', 'B to depot']
 * ```
 */
export class LookaheadIterator<
  V = unknown,
  K = unknown,
  S extends Traversable = Traversable<V, K>,
> extends IteratorIterator<V, K, S> {
  readonly #link = this[LINK];
  /** The current element, while the source has gone on to the next. */
  #held: { value: V; key: K } | undefined;

  /** Whether another element follows the current one. */
  hasNext(): boolean {
    const link = this.#link;
    if (!this.#held && link.valid) {
      this.#held = { value: link.value, key: link.key };
      link.advance();
    }
    return link.valid;
  }

  /** The next element, or `undefined` if there is none. */
  getNext(): V | undefined {
    return this.hasNext() ? this.#link.value : undefined;
  }

  override getIndex(): number {
    return super.getIndex() - (this.#held ? 1 : 0);
  }

  override rewind(): void {
    super.rewind();
    this.#held = undefined;
  }

  override valid(): boolean {
    return !!this.#held || super.valid();
  }

  override current(): V {
    return this.#held ? this.#held.value : super.current();
  }

  override key(): K {
    return this.#held ? this.#held.key : super.key();
  }

  override next(): void {
    if (this.#held) this.#held = undefined;
    else super.next();
  }
}
