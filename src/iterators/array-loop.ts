import type { TableCursor } from '../php-array/table-cursor.js';
import { SHORTCUT, type Cursor, type Step } from '../core/loop/cursor.js';
import type { SeekableIterator } from '../core/interfaces.js';

/**
 * How a loop moves an `ArrayIterator`. When the current entry is removed the cursor slides on to
 * the next by itself, and PHP's loop then steps over that one. This does not.
 */
export class ArrayLoop<V, K> implements Cursor<V, K> {
  constructor(
    readonly iterator: SeekableIterator<V, K>,
    readonly position: TableCursor<V, K>,
    readonly isStock: () => boolean,
  ) {}

  rewind(): void {
    this.iterator.rewind();
  }

  valid(): boolean {
    return this.iterator.valid();
  }

  current(): V {
    return this.iterator.current();
  }

  key(): K {
    return this.iterator.key();
  }

  next(): void {
    this.position.stayIfSlid();
    this.iterator.next();
  }

  seek(position: number): void {
    this.iterator.seek(position);
  }

  [SHORTCUT](): Step | undefined {
    const { position } = this;
    return this.isStock() ? (into) => position.step(into) : undefined;
  }
}
