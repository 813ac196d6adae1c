import { OutOfBoundsException } from '../exceptions/out-of-bounds-exception.js';
import { OverflowException } from '../exceptions/overflow-exception.js';
import { describe, wrongType } from '../core/values/describe.js';

/** Marks the slot of a removed entry. */
export const HOLE: unique symbol = Symbol();

/** One link in the chain of a table's compactions, which a parked cursor follows to catch up. */
export interface Layout {
  /** The slots that the next compaction dropped, in ascending order. */
  dropped?: number[];
  next?: Layout;
}

/** As in PHP, a string that spells an integer is the same key as that integer. */
function normalizeKey<K>(key: K): K {
  if (typeof key !== 'string' || key.charCodeAt(0) > 57) return key;
  const number = Number(key);
  return Number.isSafeInteger(number) && String(number) === key ? (number as K) : key;
}

/**
 * PHP's array: a map that keeps its entries in order, in numbered slots.
 *
 * It starts as a bare list, whose keys are the slot numbers, and builds an index of keys only when
 * that stops being true. Removing an entry leaves a hole, so that no cursor has to move.
 */
export class Table<V, K> {
  values: (V | typeof HOLE)[];
  holes = 0;
  layout: Layout | undefined;
  #keys: K[] | undefined;
  #slots: Map<K, number> | undefined;
  #nextKey: number | undefined;
  #sorting = false;

  /** Takes ownership of `values`. */
  constructor(values: V[] = []) {
    this.values = values;
  }

  get size(): number {
    return this.values.length - this.holes;
  }

  keyAt(slot: number): K {
    return this.#keys ? this.#keys[slot] : (slot as K);
  }

  /** The slot of a key, or -1. */
  find(key: K): number {
    key = normalizeKey(key);
    if (this.#slots) return this.#slots.get(key) ?? -1;
    const slot = key as number;
    return Number.isInteger(slot) && slot >= 0 && slot < this.values.length ? slot : -1;
  }

  /** @throws OutOfBoundsException if the key is not present. */
  get(key: K): V {
    const slot = this.find(key);
    if (slot < 0) throw new OutOfBoundsException(`Undefined array key ${describe(key)}`);
    return this.values[slot] as V;
  }

  entries(): [K, V][] {
    const entries: [K, V][] = [];
    for (const [slot, value] of this.values.entries()) {
      if (value !== HOLE) entries.push([this.keyAt(slot), value]);
    }
    return entries;
  }

  /** @throws TypeError if the key is new, and is neither a string nor an integer. */
  set(key: K, value: V): void {
    if (typeof key !== 'string' && !Number.isSafeInteger(key) && this.find(key) < 0) {
      throw wrongType('Key', 'a string or an integer', key);
    }
    this.put(key, value);
  }

  /** Like `set`, for a key of any type. */
  put(key: K, value: V): void {
    this.#checkNotSorting();
    key = normalizeKey(key);
    const slot = this.find(key);
    if (slot >= 0) {
      this.values[slot] = value;
      return;
    }
    if (this.#slots || key !== this.values.length) {
      this.#index().set(key, this.values.length);
      this.#keys!.push(key);
      if (Number.isInteger(key)) {
        this.#nextKey = Math.max(this.#nextKey ?? -Infinity, (key as number) + 1);
      }
    }
    this.values.push(value);
  }

  /** Adds a value under the integer after the highest that was ever a key. */
  append(value: V): void {
    const key = this.#slots ? (this.#nextKey ?? 0) : this.values.length;
    if (!Number.isSafeInteger(key)) {
      throw new OverflowException(`Cannot append: the next key, ${key}, is not a safe integer`);
    }
    this.put(key as K, value);
  }

  delete(key: K): void {
    this.#checkNotSorting();
    const slot = this.find(key);
    if (slot < 0) return;
    this.#index().delete(this.keyAt(slot));
    this.#keys![slot] = undefined as K;
    this.values[slot] = HOLE;
    if (++this.holes > this.size + 8) this.compact();
  }

  /** Takes over the entries of another table. Cursors keep their positions. */
  adopt(other: Table<V, K>): void {
    this.#checkNotSorting();
    this.values = other.values;
    this.holes = other.holes;
    this.#keys = other.#keys;
    this.#slots = other.#slots;
    this.#nextKey = other.#nextKey;
  }

  /** Removes every entry. Cursors go on with whatever is added next. */
  clear(): void {
    const dropped = [...this.values.keys()];
    this.adopt(new Table());
    this.#announce(dropped);
  }

  copy(): Table<V, K> {
    return this.#slots ? this.#rebuilt(this.entries()) : new Table(this.values.slice() as V[]);
  }

  /** A stable sort. If `order` throws, the table is as it was. */
  sort(order: (a: [K, V], b: [K, V]) => number): void {
    this.#checkNotSorting();
    const entries = this.entries();
    this.#sorting = true;
    try {
      entries.sort(order);
    } finally {
      this.#sorting = false;
    }
    this.adopt(this.#rebuilt(entries));
  }

  /** Closes the holes. */
  compact(): void {
    if (!this.holes) return;
    const dropped = [...this.values.keys()].filter((slot) => this.values[slot] === HOLE);
    this.adopt(this.copy());
    this.#announce(dropped);
  }

  #announce(dropped: number[]): void {
    if (!this.layout) return;
    this.layout.dropped = dropped;
    this.layout = this.layout.next = {};
  }

  #rebuilt(entries: [K, V][]): Table<V, K> {
    const table = new Table<V, K>();
    const nextKey = this.#slots ? this.#nextKey : this.values.length || undefined;
    table.#index();
    for (const [key, value] of entries) table.put(key, value);
    table.#nextKey = nextKey;
    return table;
  }

  #index(): Map<K, number> {
    if (!this.#slots) {
      this.#keys = [...this.values.keys()] as K[];
      this.#slots = new Map(this.#keys.map((key, slot) => [key, slot]));
      this.#nextKey = this.values.length || undefined;
    }
    return this.#slots;
  }

  #checkNotSorting(): void {
    if (this.#sorting) throw new Error('Modification of ArrayObject during sorting is prohibited');
  }
}
