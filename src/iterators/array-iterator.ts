import type { SeekableIterator } from '../core/interfaces.js';
import { CURSOR, type Cursor } from '../core/loop/cursor.js';
import { movesAs } from '../core/loop/iterator-cursor.js';
import { hasStockLoop } from '../core/sequence.js';
import { STATE } from '../core/state.js';
import { AbstractArray } from '../php-array/abstract-array.js';
import type { Table } from '../php-array/table.js';
import { TablePlace } from '../php-array/table-place.js';
import { ArrayLoop } from './array-loop.js';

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
  #cursor = new TablePlace(this[STATE]);

  /** @internal */
  override get [STATE](): Table<V, K> {
    return super[STATE];
  }

  /** @internal */
  override set [STATE](table: Table<V, K>) {
    super[STATE] = table;
    this.#cursor = new TablePlace(table);
  }

  rewind(): void {
    this.#cursor.moveTo(0);
  }

  valid(): boolean {
    return this.#cursor.settle();
  }

  current(): V {
    return this.#cursor.current();
  }

  key(): K {
    return this.#cursor.key();
  }

  next(): void {
    this.#cursor.nextByHand();
  }

  /**
   * Moves to a position, in O(1). The first seek after a removal is O(n).
   *
   * @throws OutOfBoundsException if there is no such position.
   */
  seek(position: number): void {
    this.#cursor.seek(position);
  }

  /** Removes an entry, if it is there. If that is the current one, the cursor moves to the next. */
  override offsetUnset(key: K): void {
    super.offsetUnset(key);
    this.#cursor.settle();
  }

  /** The values. Unlike a loop, it leaves the cursor where it is. */
  override toArray(): V[] {
    if (movesAs(this, ArrayIterator.prototype) && hasStockLoop(this)) return this[STATE].toArray();
    const cursor = this.#cursor;
    this.#cursor = new TablePlace(this[STATE]);
    try {
      return [...this];
    } finally {
      this.#cursor = cursor;
    }
  }

  /** A copy with its own entries, and its cursor at the start. */
  override clone(): this {
    const copy = super.clone();
    copy.#cursor = new TablePlace(copy[STATE]);
    return copy;
  }

  /** @internal */
  [CURSOR](): Cursor<V, K> {
    return new ArrayLoop(this, ArrayIterator.prototype, this.#cursor);
  }
}
