import { checkSeek } from '../core/values/check-seek.js';
import type { Cursor, Slot } from '../core/loop/cursor.js';
import { HOLE, type Layout, type Table } from './table.js';

/** A position in a {@link Table}. When its entry is removed, it slides on to the next one. */
export class TableCursor<V, K> implements Cursor<V, K> {
  readonly #table: Table<V, K>;
  #layout: Layout;
  #slot = 0;
  /** Whether the cursor has slid since it was last moved, and so is on an unvisited entry. */
  #slid = false;
  #stay = false;

  constructor(table: Table<V, K>) {
    this.#table = table;
    this.#layout = table.layout ??= {};
  }

  rewind(): void {
    this.#moveTo(0);
  }

  valid(): boolean {
    if (this.#layout.next) this.#catchUp();
    const { values, holes } = this.#table;
    while (holes && values[this.#slot] === HOLE) {
      this.#slot++;
      this.#slid = true;
    }
    return this.#slot < values.length;
  }

  current(): V {
    return (this.valid() ? this.#table.values[this.#slot] : undefined) as V;
  }

  key(): K {
    return (this.valid() ? this.#table.keyAt(this.#slot) : undefined) as K;
  }

  next(): void {
    if (this.valid()) this.#moveTo(this.#stay ? this.#slot : this.#slot + 1);
  }

  seek(position: number): void {
    checkSeek(position, this.#table.size);
    this.#table.compact();
    this.#moveTo(position);
  }

  /** If the cursor has slid, lets that count as the step that `next()` is about to make. */
  stayIfSlid(): void {
    this.valid();
    this.#stay = this.#slid;
  }

  /** Moves to the first entry not yet visited, and reads it. */
  step(into: Slot): boolean {
    const table = this.#table;
    if (table.holes || this.#slid || this.#layout.next) {
      this.stayIfSlid();
      this.next();
    } else if (this.#slot < table.values.length) {
      // With no removal in sight, the next entry is simply in the next slot.
      this.#slot++;
    }

    const slot = this.#slot;
    if (slot >= table.values.length) return false;
    into.value = table.values[slot] as V;
    into.key = table.keyAt(slot);
    return true;
  }

  #moveTo(slot: number): void {
    this.#layout = this.#table.layout!;
    this.#slot = slot;
    this.valid();
    this.#slid = this.#stay = false;
  }

  #catchUp(): void {
    for (; this.#layout.next; this.#layout = this.#layout.next) {
      const dropped = this.#layout.dropped!;
      if (dropped.includes(this.#slot)) this.#slid = true;
      this.#slot -= dropped.filter((slot) => slot < this.#slot).length;
    }
  }
}
