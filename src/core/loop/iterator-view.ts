import { AbstractIterator } from '../abstract-iterator.js';
import { uncloneable } from '../clone.js';
import { CURSOR, type Cursor } from './cursor.js';
import { movesAs, SOURCES } from './iterator-cursor.js';

/** Presents one of the library's bare cursors as a full iterator, fit to hand to a user. */
export class IteratorView<V, K> extends AbstractIterator<V, K> {
  readonly #cursor: Cursor<V, K>;

  constructor(cursor: Cursor<V, K>) {
    super();
    this.#cursor = cursor;
  }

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

  /** @throws Error always: a copy would move the same source. */
  override clone(): this {
    throw uncloneable(this);
  }

  /** @internal */
  override [CURSOR](): Cursor<V, K> {
    // A view has one position, even if the cursor behind it was opened for it alone.
    const isPlain = movesAs(this, IteratorView.prototype) && !this.#cursor.isPrivate;
    return isPlain ? this.#cursor : super[CURSOR]();
  }

  /** @internal */
  override [SOURCES](): Cursor[] {
    return [this.#cursor];
  }
}
