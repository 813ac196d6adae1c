import { Container } from '../core/container/container.js';
import { CONTENTS } from '../core/container/contents.js';
import { INSPECT, printMap, type InspectArguments } from '../core/container/print.js';
import type { ArrayAccess } from '../core/interfaces.js';
import { STATE } from '../core/state.js';
import { checkFlags, checkFunction } from '../core/values/checks.js';
import { compare, type Comparator } from '../core/values/compare.js';
import { compareKeys, orderFor, SORT_FLAG_CASE, SORT_NATURAL } from './sort-flags.js';
import { tableOf } from './table-of.js';
import { Table } from './table.js';

/** What stands for a PHP array on the way in. The key type is inferred from `keys()`. */
export type ArrayInput<V, K> =
  | (readonly V[] & { keys(): Iterable<K> })
  | ReadonlyMap<K, V>
  | AbstractArray<V, K>
  | { readonly [key: string]: V };

/** Every bit of `STD_PROP_LIST`, `ARRAY_AS_PROPS` and the recursive subclass's `CHILD_ARRAYS_ONLY`. */
const KNOWN_FLAGS = 0b111;

/** What `ArrayObject` and `ArrayIterator` share: a PHP array, with its accessors and sorts. */
export abstract class AbstractArray<V, K> extends Container<V, K> implements ArrayAccess<V, K> {
  /** Stored, but without effect: JavaScript has no hook for listing properties. */
  static readonly STD_PROP_LIST = 1;
  /** Stored, but without effect: entries are never properties. */
  static readonly ARRAY_AS_PROPS = 2;

  #table: Table<V, K>;
  #flags: number;
  /** The object whose entries it shares, if they are not its own. */
  #wrapped: object | undefined;

  /** @param flags By default none, or those of the `ArrayObject` or `ArrayIterator` that is given. */
  constructor(input?: ArrayInput<V, K>, flags = input instanceof AbstractArray ? input.#flags : 0) {
    super();
    this.#flags = checkFlags(flags, KNOWN_FLAGS);
    this.#table = input === undefined ? new Table() : tableOf(input);
    if (input instanceof AbstractArray) this.#wrapped = input;
  }

  /** @internal The object whose entries an array shares, if they are not its own. */
  static wrappedBy<V, K>(array: AbstractArray<V, K>): object | undefined {
    return array.#wrapped;
  }

  /** @internal Makes an array share `table`, which holds the entries of `wrapped`. */
  static wrap<V, K>(array: AbstractArray<V, K>, wrapped: object, table: Table<V, K>): void {
    array[STATE] = table;
    array.#wrapped = wrapped;
  }

  /** @internal */
  get [STATE](): Table<V, K> {
    return this.#table;
  }

  /** @internal */
  set [STATE](table: Table<V, K>) {
    this.#table = table;
    this.#wrapped = undefined;
  }

  count(): number {
    return this.#table.size;
  }

  /** Whether the key is present, whatever its value. */
  offsetExists(key: K): boolean {
    return this.#table.find(key) >= 0;
  }

  /** @throws OutOfBoundsException if the key is not present. */
  offsetGet(key: K): V {
    return this.#table.get(key);
  }

  /**
   * Stores a value. With `undefined` for a key, it appends.
   *
   * @throws TypeError if a new key is neither a string nor an integer.
   */
  offsetSet(key: K | undefined, value: V): void {
    if (key == null) this.#table.append(value);
    else this.#table.set(key, value);
  }

  /** Removes an entry, if it is there. The other keys do not change. */
  offsetUnset(key: K): void {
    this.#table.delete(key);
  }

  /** Adds a value under the integer after the highest that was ever a key. */
  append(value: V): void {
    this.offsetSet(undefined, value);
  }

  /** Like `offsetExists`. */
  has(key: K): boolean {
    return this.offsetExists(key);
  }

  /** Like `offsetGet`, but gives `undefined` for a missing key. */
  get(key: K): V | undefined {
    const stock = AbstractArray.prototype;
    if (this.offsetExists !== stock.offsetExists || this.offsetGet !== stock.offsetGet) {
      return this.offsetExists(key) ? this.offsetGet(key) : undefined;
    }
    // With no override to ask, one look-up is enough.
    const slot = this.#table.find(key);
    return slot < 0 ? undefined : (this.#table.values[slot] as V);
  }

  /** Like `offsetSet`, and can be chained. */
  set(key: K, value: V): this {
    this.offsetSet(key, value);
    return this;
  }

  /** Like `offsetUnset`, and says whether the key was there. */
  delete(key: K): boolean {
    const found = this.offsetExists(key);
    if (found) this.offsetUnset(key);
    return found;
  }

  /** Removes every entry. */
  clear(): void {
    this.#table.clear();
  }

  /** The entries, as a new `Map`. */
  getArrayCopy(): Map<K, V> {
    return new Map(this.#table.entries());
  }

  /** The flags given to the constructor or to `setFlags`. */
  getFlags(): number {
    return this.#flags;
  }

  /** @throws ValueError for an unknown flag. */
  setFlags(flags: number): void {
    this.#flags = checkFlags(flags, KNOWN_FLAGS);
  }

  /** Sorts by value, with `SORT_*` flags. Like every sort here, it is stable and keeps keys. */
  asort(flags = 0): void {
    this.#sortByValue(orderFor(flags, compare));
  }

  /** Sorts by key, with `SORT_*` flags. */
  ksort(flags = 0): void {
    this.#sortByKey(orderFor(flags, compareKeys));
  }

  /** Sorts by value. If the comparator throws, nothing has moved. */
  uasort(comparator: Comparator<V>): void {
    this.#sortByValue(checkFunction('Comparator', comparator));
  }

  /** Sorts by key. If the comparator throws, nothing has moved. */
  uksort(comparator: Comparator<K>): void {
    this.#sortByKey(checkFunction('Comparator', comparator));
  }

  /** Sorts by value in natural order: `img2` before `img10`. */
  natsort(): void {
    this.#sortByValue(orderFor(SORT_NATURAL, compare));
  }

  /** Like `natsort`, ignoring the case of ASCII letters. */
  natcasesort(): void {
    this.#sortByValue(orderFor(SORT_NATURAL | SORT_FLAG_CASE, compare));
  }

  /** An array if the keys are 0, 1, 2 and so on, and otherwise an object. */
  override toJSON(): V[] | Record<string, V> {
    const entries = this.#table.entries();
    const isList = entries.every(([key], position) => key === position);
    return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  }

  override clone(): this {
    const copy = super.clone();
    copy.#table = this.#table.copy();
    copy.#flags = this.#flags;
    return copy;
  }

  /** @internal */
  get [CONTENTS](): [K, V][] {
    return this.#table.entries();
  }

  /** @internal */
  [INSPECT](...given: InspectArguments): string {
    return printMap(this, this.#table.size, new Map(this[CONTENTS]), given);
  }

  #sortByKey(order: Comparator<K>): void {
    this.#table.sort((a, b) => order(a[0], b[0]));
  }

  #sortByValue(order: Comparator<V>): void {
    this.#table.sort((a, b) => order(a[1], b[1]));
  }
}
