import type { SeekableIterator, SplIterator } from '../interfaces.js';
import { closeAll } from './close.js';
import { Cursor } from './cursor.js';

/** Lists the cursors that an iterator reads from, so that the end of a loop can close them. */
export const SOURCES: unique symbol = Symbol();

/** An iterator that may know what it reads from. */
export interface Sourced<V, K> extends SplIterator<V, K> {
  [SOURCES]?(): Cursor[];
}

/** Moves any iterator by calling its five methods, so every override is honoured. */
export class IteratorCursor<V, K, I extends Sourced<V, K> = Sourced<V, K>> extends Cursor<V, K> {
  declare readonly iterator: I;

  constructor(iterator: I) {
    super();
    this.iterator = iterator;
  }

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
    this.iterator.next();
  }

  override seek(position: number): void {
    (this.iterator as Partial<SeekableIterator>).seek?.(position);
  }

  override sources(): Cursor[] {
    return this.iterator[SOURCES]?.() ?? [];
  }

  override close(): void {
    closeAll(this.sources());
  }
}

/** Whether an iterator still answers with the methods of `stock`, so that a cursor may spare the calls. */
export function readsAs(iterator: SplIterator, stock: SplIterator): boolean {
  return (
    iterator.valid === stock.valid &&
    iterator.current === stock.current &&
    iterator.key === stock.key
  );
}

/** Whether none of an iterator's five methods differs from those of `stock`. */
export function movesAs(iterator: SplIterator, stock: SplIterator): boolean {
  return (
    iterator.rewind === stock.rewind && iterator.next === stock.next && readsAs(iterator, stock)
  );
}
