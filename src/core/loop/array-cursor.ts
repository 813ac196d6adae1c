import { checkSeek } from '../values/check-seek.js';
import type { Cursor } from './cursor.js';

/** A cursor over a JS array. Like `for...of`, it sees changes made to the array. */
export class ArrayCursor<V> implements Cursor<V, number> {
  readonly items: readonly V[];
  index = 0;

  constructor(items: readonly V[]) {
    this.items = items;
  }

  rewind(): void {
    this.index = 0;
  }

  valid(): boolean {
    return this.index < this.items.length;
  }

  current(): V {
    return this.items[this.index];
  }

  key(): number {
    return (this.valid() ? this.index : undefined) as number;
  }

  next(): void {
    this.index++;
  }

  seek(position: number): void {
    checkSeek(position, this.items.length);
    this.index = position;
  }
}
