import type { Slot } from '../core/loop/cursor.js';
import { movesAs } from '../core/loop/iterator-cursor.js';
import { WrapperCursor } from './wrapper-cursor.js';

/**
 * How a loop moves an `AppendIterator`, whose `current()` reads its part's element again. Where no
 * override would see that, the loop takes the element from the link. Nested ones would otherwise read
 * all the way down, from every level.
 */
export class AppendCursor<V, K> extends WrapperCursor<V, K> {
  #hasNoOverrides = false;

  override rewind(): void {
    this.#hasNoOverrides = movesAs(this.iterator, this.stock);
    this.iterator.rewind();
    this.#notePart();
  }

  override step(into: Slot<V, K>): boolean {
    this.iterator.next();
    this.#notePart();
    return this.isStock ? this.link.copyTo(into) : this.read(into);
  }

  // These are the inherited methods, on lines that see no other kind of iterator, which the engine inlines.

  override valid(): boolean {
    return this.iterator.valid();
  }

  override current(): V {
    return this.iterator.current();
  }

  override next(): void {
    this.iterator.next();
  }

  /** Each move may reach another part, and a user's iterator has to see every call. */
  #notePart(): void {
    this.isStock = this.#hasNoOverrides && !!this.link.cursor.isStock;
  }
}
