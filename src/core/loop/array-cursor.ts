import { INSPECT } from '../container/print.js';
import { checkSeek } from '../values/check-seek.js';
import { Cursor, type Slot } from './cursor.js';

/** A cursor over a JS array. Like `for...of`, it sees changes made to the array. */
export class ArrayCursor<V> extends Cursor<V, number> {
  override readonly isStock = true;
  readonly #items: readonly V[];
  #index = 0;

  constructor(items: readonly V[]) {
    super();
    this.#items = items;
  }

  override held(): number {
    return this.#items.length;
  }

  rewind(): void {
    this.#index = 0;
  }

  valid(): boolean {
    return this.#index < this.#items.length;
  }

  current(): V {
    return this.#items[this.#index];
  }

  key(): number {
    return (this.valid() ? this.#index : undefined) as number;
  }

  next(): void {
    this.#index++;
  }

  override seek(position: number): void {
    checkSeek(position, this.#items.length);
    this.#index = position;
  }

  /** An adapter is printed as what it adapts. */
  [INSPECT](): unknown {
    return this.#items;
  }

  override read(into: Slot<V, number>): boolean {
    const index = this.#index;
    if (index >= this.#items.length) return false;
    into.value = this.#items[index];
    into.key = index;
    return true;
  }

  override step(into: Slot<V, number>): boolean {
    this.#index++;
    return this.read(into);
  }
}
