import { CONTENTS } from '../core/container/contents.js';
import { CursorContainer, PLACES } from '../core/container/cursor-container.js';
import { Places } from '../core/container/places.js';
import { INSPECT, print, type InspectArguments } from '../core/container/print.js';
import type { ArrayAccess, IteratorAggregate, SplIterator } from '../core/interfaces.js';
import { ArrayCursor } from '../core/loop/array-cursor.js';
import { arrayValues } from '../core/loop/array-values.js';
import { CURSOR, type Cursor } from '../core/loop/cursor.js';
import { movesAs } from '../core/loop/iterator-cursor.js';
import { IteratorView } from '../core/loop/iterator-view.js';
import { collect } from '../core/loop/loop.js';
import { openCursor } from '../core/loop/to-cursor.js';
import { checkRange, isIndex, outOfRange } from '../core/values/checks.js';
import { describe } from '../core/values/describe.js';
import { InvalidArgumentException } from '../exceptions/invalid-argument-exception.js';
import { OutOfBoundsException } from '../exceptions/out-of-bounds-exception.js';
import { tableOf } from '../php-array/table-of.js';
import type { Table } from '../php-array/table.js';

/** Past this length, JavaScript engines store an array as a slow and bulky hash table. */
const MAX_SIZE = 2 ** 25;

/**
 * An array whose size changes only when you say so, and whose every index is checked. A slot that
 * was never set holds `undefined`. Reads and writes are O(1); `setSize` is O(n). The size is at
 * most 33,554,432.
 *
 * @example
 * ```ts
 * const seats = new SplFixedArray<string>(3);
 * seats.offsetSet(1, 'taken');
 * seats.toArray(); // => [undefined, 'taken', undefined]
 * ```
 */
export class SplFixedArray<V = unknown>
  extends CursorContainer<V | undefined, number>
  implements ArrayAccess<V | undefined, number>, IteratorAggregate<V | undefined, number>
{
  #items: (V | undefined)[];
  #places: Places<Cursor<V | undefined, number>> | undefined;

  /** @throws ValueError if the size is negative or over the limit. */
  constructor(size = 0) {
    super();
    this.#items = new Array(checkRange('Size', size, 0, MAX_SIZE));
  }

  /**
   * A fixed array of the given values. With `preserveKeys`, each goes at its own key.
   *
   * @throws InvalidArgumentException if a key to preserve is not an index.
   */
  static fromArray<V>(
    input: readonly V[] | ReadonlyMap<unknown, V> | { readonly [key: string]: V },
    preserveKeys = true,
  ): SplFixedArray<V> {
    const table = tableOf<V, unknown>(input);
    const values = table.toArray();
    const indexes = preserveKeys && !Array.isArray(input) ? indexesIn(table) : undefined;
    const array = new SplFixedArray<V>(
      indexes ? indexes.reduce((size, index) => Math.max(size, index + 1), 0) : values.length,
    );
    values.forEach((value, i) => (array.#items[indexes ? indexes[i] : i] = value));
    return array;
  }

  /** The number of slots, set or not. */
  count(): number {
    return this.#items.length;
  }

  /** The number of slots, set or not. */
  getSize(): number {
    return this.#items.length;
  }

  /** Adds empty slots, or drops the last ones. @throws ValueError as the constructor does. */
  setSize(size: number): void {
    this.#items.length = checkRange('Size', size, 0, MAX_SIZE);
  }

  /** Whether there is such a slot, and it is set. */
  offsetExists(index: number): boolean {
    return isIndex(index, this.#items.length) && this.#items[index] !== undefined;
  }

  /** @throws OutOfBoundsException if there is no such slot. */
  offsetGet(index: number): V | undefined {
    return this.#items[checkIndex(index, this.#items.length)];
  }

  /** @throws OutOfBoundsException if there is no such slot. */
  offsetSet(index: number, value: V | undefined): void {
    this.#items[checkIndex(index, this.#items.length)] = value;
  }

  /** Empties a slot. @throws OutOfBoundsException if there is no such slot. */
  offsetUnset(index: number): void {
    this.#items[checkIndex(index, this.#items.length)] = undefined;
  }

  /** Like `offsetExists`. */
  has(index: number): boolean {
    return this.offsetExists(index);
  }

  /** Like `offsetGet`, but gives `undefined` where there is no such slot. */
  get(index: number): V | undefined {
    return isIndex(index, this.#items.length) ? this.offsetGet(index) : undefined;
  }

  /** Like `offsetSet`, and can be chained. */
  set(index: number, value: V | undefined): this {
    this.offsetSet(index, value);
    return this;
  }

  /** Like `offsetUnset`, and says whether the slot was set. */
  delete(index: number): boolean {
    const found = this.offsetExists(index);
    if (found) this.offsetUnset(index);
    return found;
  }

  /** A new iterator, with a position of its own. */
  getIterator(): SplIterator<V | undefined, number> & Iterable<V | undefined> {
    const isStock = movesAs(this, CursorContainer.prototype);
    return new IteratorView(isStock ? new ArrayCursor(this.#items) : super[CURSOR]());
  }

  override values(): IteratorObject<V | undefined, undefined> {
    if (this.getIterator !== SplFixedArray.prototype.getIterator) return super.values();
    return movesAs(this, CursorContainer.prototype) ? arrayValues(this.#items) : super.values();
  }

  /** Not through `getIterator()`, which a subclass may well build from this. */
  override toArray(): (V | undefined)[] {
    return movesAs(this, CursorContainer.prototype) ? [...this.#items] : collect(super[CURSOR]());
  }

  /** The same as `toArray()`. */
  jsonSerialize(): (V | undefined)[] {
    return this.toArray();
  }

  override toJSON(): unknown {
    return this.jsonSerialize();
  }

  override clone(): this {
    const copy = super.clone();
    copy.#items = this.#items.slice();
    copy.#places = undefined;
    return copy;
  }

  /** @internal */
  override [CURSOR](): Cursor<V | undefined, number> {
    return openCursor<V | undefined, number>(this.getIterator());
  }

  /** @internal */
  get [CONTENTS](): (V | undefined)[] {
    return [...this.#items];
  }

  /** @internal */
  [INSPECT](...given: InspectArguments): string {
    const values = this[CONTENTS];
    return print(this, values.length, values, given);
  }

  /** @internal */
  get [PLACES](): Places<Cursor<V | undefined, number>> {
    return (this.#places ??= new Places(() => new ArrayCursor(this.#items)));
  }
}

function indexesIn(table: Table<unknown, unknown>): number[] {
  return table.entries().map(([key]) => {
    if (isIndex(key as number, Infinity)) return key as number;
    throw new InvalidArgumentException(
      `Array must contain only integer keys from 0 up, got ${describe(key)}`,
    );
  });
}

function checkIndex(index: number, size: number): number {
  if (isIndex(index, size)) return index;
  throw new OutOfBoundsException(outOfRange('Index', index, size));
}
