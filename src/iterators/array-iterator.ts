import { AbstractArray, TABLE } from '../php-array/abstract-array.js';
import { TableCursor } from '../php-array/table-cursor.js';
import { LOOP, type Cursor } from '../core/loop/cursor.js';
import type { SeekableIterator } from '../core/interfaces.js';
import { isStock } from '../core/loop/to-cursor.js';
import { ArrayLoop } from './array-loop.js';

/** Gives an `ArrayIterator`'s position to the library. */
export const POSITION: unique symbol = Symbol();

/**
 * A cursor over a snapshot of an array, a `Map` or a plain object. It can seek, and change and sort
 * its entries as an `ArrayObject` does; the original never changes.
 *
 * @example
 * ```ts
 * const prices = new ArrayIterator({ tea: 3, cake: 5 });
 * prices.seek(1);
 * [prices.key(), prices.current()]; // => ['cake', 5]
 * ```
 */
export class ArrayIterator<V = unknown, K = string | number>
  extends AbstractArray<V, K>
  implements SeekableIterator<V, K>
{
  #cursor = new TableCursor(this[TABLE]);

  rewind(): void {
    this.#cursor.rewind();
  }

  valid(): boolean {
    return this.#cursor.valid();
  }

  current(): V {
    return this.#cursor.current();
  }

  key(): K {
    return this.#cursor.key();
  }

  next(): void {
    this.#cursor.next();
  }

  /**
   * Moves to a position, in O(1). The first seek after a removal is O(n).
   *
   * @throws OutOfBoundsException if there is no such position.
   */
  seek(position: number): void {
    this.#cursor.seek(position);
  }

  // The cursor catches up at once after a removal, so that it holds on to no history.

  override offsetUnset(key: K): void {
    super.offsetUnset(key);
    this.#cursor.valid();
  }

  override clear(): void {
    super.clear();
    this.#cursor.valid();
  }

  /** The values. Unlike a loop, it leaves the cursor where it is. */
  override toArray(): V[] {
    const cursor = this.#cursor;
    this.#cursor = new TableCursor(this[TABLE]);
    try {
      return [...this];
    } finally {
      this.#cursor = cursor;
    }
  }

  /** A copy with its own entries, and its cursor at the start. */
  override clone(): this {
    const copy = super.clone();
    copy.#cursor = new TableCursor(copy[TABLE]);
    return copy;
  }

  /** @internal */
  get [POSITION](): TableCursor<V, K> {
    return this.#cursor;
  }

  /** @internal */
  [LOOP](): Cursor<V, K> {
    return new ArrayLoop(this, this.#cursor, () => isStock(this, ArrayIterator));
  }
}
