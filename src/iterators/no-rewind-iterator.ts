import { SHIELD, SOURCES, type Cursor } from '../core/cursor.js';
import type { Traversable } from '../core/interfaces.js';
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
  override rewind(): void {
    this[LINK].position = 0;
  }

  override valid(): boolean {
    return this[LINK].inner.valid();
  }

  override current(): V {
    return this[LINK].inner.current();
  }

  override key(): K {
    return this[LINK].inner.key();
  }

  override next(): void {
    this[LINK].inner.next();
    this[LINK].position++;
  }

  /** @internal */
  get [SHIELD](): boolean {
    return true;
  }

  /** @internal */
  override [SOURCES](): Cursor[] {
    return [];
  }
}
