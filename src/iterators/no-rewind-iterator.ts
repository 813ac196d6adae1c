import type { Traversable } from '../core/interfaces.js';
import { CURSOR, type Cursor } from '../core/loop/cursor.js';
import { SOURCES } from '../core/loop/iterator-cursor.js';
import { IteratorIterator } from './iterator-iterator.js';
import { LINK } from './link.js';

/**
 * Carries on from where its source is, however often it is rewound. It also shields a generator
 * from being closed when a loop ends.
 *
 * @example
 * ```ts
 * const rest = new NoRewindIterator([1, 2, 3, 4, 5].values());
 * [...new LimitIterator(rest, 0, 2)]; // => [1, 2]
 * [...rest]; // => [3, 4, 5]
 * ```
 */
export class NoRewindIterator<
  V = unknown,
  K = unknown,
  S extends Traversable = Traversable<V, K>,
> extends IteratorIterator<V, K, S> {
  readonly #link = this[LINK];
  /** A list, a heap or a storage is taken up where its own cursor stands, and not in a new loop. */
  readonly #cursor = this.#link.cursor.isPrivate ? this.#link.inner : this.#link.cursor;

  override rewind(): void {
    this.#link.position = 0;
  }

  override valid(): boolean {
    return this.#cursor.valid();
  }

  override current(): V {
    return this.#cursor.current();
  }

  override key(): K {
    return this.#cursor.key();
  }

  override next(): void {
    this.#cursor.next();
    this.#link.position++;
  }

  /** @internal */
  override [CURSOR](): Cursor<V, K> {
    return Object.assign(super[CURSOR](), { isShielded: true });
  }

  /** @internal */
  override [SOURCES](): Cursor[] {
    return [];
  }
}
