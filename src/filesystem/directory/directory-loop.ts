import type { Cursor } from '../../core/loop/cursor.js';
import type { SeekableIterator } from '../../core/interfaces.js';

/**
 * How a loop moves a directory iterator. Where `current()` is the iterator itself, PHP's loop gives
 * that one object over and over. This gives a copy each time, so entries can be collected.
 */
export class DirectoryLoop<V, K> implements Cursor<V, K> {
  constructor(readonly iterator: SeekableIterator<V, K> & { clone(): unknown }) {}

  rewind(): void {
    this.iterator.rewind();
  }

  valid(): boolean {
    return this.iterator.valid();
  }

  current(): V {
    const value = this.iterator.current();
    return value === this.iterator ? (this.iterator.clone() as V) : value;
  }

  key(): K {
    return this.iterator.key();
  }

  next(): void {
    this.iterator.next();
  }

  seek(position: number): void {
    this.iterator.seek(position);
  }
}
