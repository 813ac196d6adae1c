import { HOLE, Slots } from '../core/container/slots.js';
import { isIndex } from '../core/values/checks.js';
import { checkedComparator } from '../core/values/check-order.js';
import { describe, wrongType } from '../core/values/describe.js';
import { OutOfBoundsException } from '../exceptions/out-of-bounds-exception.js';
import { OverflowException } from '../exceptions/overflow-exception.js';
import { normalizeKey } from './snapshot.js';

/**
 * PHP's array: a map that keeps its entries in order, in numbered slots.
 *
 * A list's keys are its slot numbers, and are not stored. The index from key to slot is built when
 * a key is first looked up, so a table that is only looped over has none.
 */
export class Table<V, K> extends Slots<V> {
  #keys: K[] | undefined;
  #index: Map<K, number> | undefined;
  /** One more than the highest integer that was ever a key. Building the index brings it up to date. */
  #nextKey = -Infinity;
  #isSorting = false;

  /** Takes ownership of both columns. The keys are distinct and normalized. */
  constructor(values?: V[], keys?: K[]) {
    super(values);
    this.#keys = keys;
  }

  keyAt(slot: number): K {
    return this.#keys ? this.#keys[slot] : (slot as K);
  }

  /** The slot of a key, or -1. */
  find(key: K): number {
    if (this.#keys) {
      const index = this.#index ?? this.#buildIndex();
      const slot = index.get(key);
      if (slot !== undefined) return slot;
      const normal = normalizeKey(key);
      return normal === key ? -1 : (index.get(normal) ?? -1);
    }
    const slot = normalizeKey(key) as number;
    return isIndex(slot, this.values.length) ? slot : -1;
  }

  /** @throws OutOfBoundsException if the key is not present. */
  get(key: K): V {
    const slot = this.find(key);
    if (slot < 0) throw new OutOfBoundsException(`Undefined array key ${describe(key)}`);
    return this.values[slot] as V;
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
    const slot = this.find(key);
    if (slot >= 0) this.values[slot] = value;
    else this.#add(normalizeKey(key), value);
  }

  /** Adds a value under the integer after the highest that was ever a key. */
  append(value: V): void {
    this.#checkNotSorting();
    const key = this.#keys ? this.#keyToAppend() : this.values.length;
    if (!Number.isSafeInteger(key)) {
      throw new OverflowException(`Cannot append: the next key, ${key}, is not a safe integer`);
    }
    this.#add(key as K, value);
  }

  delete(key: K): void {
    this.#checkNotSorting();
    const slot = this.find(key);
    if (slot < 0) return;
    (this.#index ?? this.#buildIndex()).delete(this.keyAt(slot));
    this.#keys![slot] = undefined as K;
    this.vacate(slot);
  }

  override clear(): void {
    this.#checkNotSorting();
    super.clear();
    this.adopt(new Table());
  }

  toArray(): V[] {
    return this.withoutHoles<V>(this.values);
  }

  entries(): [K, V][] {
    const entries: [K, V][] = [];
    this.values.forEach((value, slot) => value === HOLE || entries.push([this.keyAt(slot), value]));
    return entries;
  }

  /** A copy without holes. */
  copy(): Table<V, K> {
    const copy = new Table(this.toArray(), this.#keys && this.withoutHoles<K>(this.#keys));
    copy.#nextKey = this.#nextKey;
    return copy;
  }

  /** Takes over the entries of a table that has no holes. Cursors keep their slots. */
  adopt(other: Table<V, K>): void {
    this.#checkNotSorting();
    this.replace(other.values as V[]);
    this.#keys = other.#keys;
    this.#index = other.#index;
    this.#nextKey = other.#nextKey;
  }

  /** A stable sort. If `order` throws, the table is as it was. */
  sort(order: (a: [K, V], b: [K, V]) => number): void {
    this.#checkNotSorting();
    const entries = this.entries();
    this.#isSorting = true;
    try {
      entries.sort(checkedComparator(order));
    } finally {
      this.#isSorting = false;
    }
    this.replace(entries.map(([, value]) => value));
    this.#keys = entries.map(([key]) => key);
    this.#index = undefined;
  }

  override compact(): void {
    if (!this.holes) return;
    this.#checkNotSorting();
    this.#keys = this.withoutHoles<K>(this.#keys!);
    this.#index = undefined;
    super.compact();
  }

  #keyToAppend(): number {
    if (!this.#index) this.#buildIndex();
    return this.#nextKey === -Infinity ? 0 : this.#nextKey;
  }

  #add(key: K, value: V): void {
    const slot = this.values.length;
    if (this.#keys || key !== slot) {
      (this.#index ?? this.#buildIndex()).set(key, slot);
      this.#keys!.push(key);
      this.#noteKey(key);
    }
    this.values.push(value);
  }

  /** There are no holes now: making one builds the index. */
  #buildIndex(): Map<K, number> {
    const index = new Map<K, number>();
    this.#keys ??= this.values.map((_, slot) => slot as K);
    this.#keys.forEach((key, slot) => {
      index.set(key, slot);
      this.#noteKey(key);
    });
    return (this.#index = index);
  }

  #noteKey(key: K): void {
    if (Number.isInteger(key)) this.#nextKey = Math.max(this.#nextKey, (key as number) + 1);
  }

  #checkNotSorting(): void {
    if (this.#isSorting)
      throw new Error('Modification of ArrayObject during sorting is prohibited');
  }
}
