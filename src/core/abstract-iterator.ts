import { withSameFields } from './clone.js';
import type { OuterIterator, SplIterator } from './interfaces.js';
import { CURSOR, type Cursor } from './loop/cursor.js';
import { IteratorCursor, SOURCES } from './loop/iterator-cursor.js';
import { cursorOf } from './loop/to-cursor.js';
import { Sequence } from './sequence.js';

/**
 * The base for an iterator of your own. Write the five cursor methods, and it also works in
 * `for...of` and has `entries()`, `keys()` and `values()`. Every loop moves the one cursor.
 *
 * @example
 * ```ts
 * class Countdown extends AbstractIterator<number, number> {
 *   #step = 0;
 *   rewind() { this.#step = 0; }
 *   valid() { return this.#step < 3; }
 *   current() { return 3 - this.#step; }
 *   key() { return this.#step; }
 *   next() { this.#step++; }
 * }
 * [...new Countdown()]; // => [3, 2, 1]
 * ```
 */
export abstract class AbstractIterator<V = unknown, K = unknown>
  extends Sequence<V, K>
  implements SplIterator<V, K>
{
  abstract rewind(): void;
  abstract valid(): boolean;
  abstract current(): V;
  abstract key(): K;
  abstract next(): void;

  /**
   * A shallow copy in the same place, of the same class and with the same public fields. A class
   * with `#private` fields overrides this method to copy them.
   *
   * @throws Error if it has such fields, does not, and the copy is therefore somewhere else.
   */
  clone(): this {
    const copy = withSameFields(this);
    if (this.clone !== AbstractIterator.prototype.clone || isInSamePlace(copy, this)) return copy;
    throw new Error('Cannot copy #private fields: override clone()');
  }

  /** @internal */
  [CURSOR](): Cursor<V, K> {
    return new IteratorCursor(this);
  }

  /** @internal */
  [SOURCES](): Cursor[] {
    const inner = (this as Partial<OuterIterator>).getInnerIterator?.();
    return inner ? [cursorOf(inner)] : [];
  }
}

function isInSamePlace(copy: SplIterator, original: SplIterator): boolean {
  try {
    if (!original.valid()) return !copy.valid();
    return copy.valid() && (typeof copy.key() === 'object' || copy.key() === original.key());
  } catch {
    return false;
  }
}
