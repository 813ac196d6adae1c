import { ArrayCursor } from '../core/loop/array-cursor.js';
import { checkRange, isIndex, outOfRange } from '../core/values/checks.js';
import { CursorContainer, OPEN } from '../core/container/cursor-container.js';
import { LOOP, type Cursor } from '../core/loop/cursor.js';
import { describe } from '../core/values/describe.js';
import type { ArrayAccess, IteratorAggregate, SplIterator } from '../core/interfaces.js';
import { loop } from '../core/loop/loop.js';
import { isStock, openCursor } from '../core/loop/to-cursor.js';
import { tableOf } from '../php-array/abstract-array.js';
import { InvalidArgumentException } from '../exceptions/invalid-argument-exception.js';
import { OutOfBoundsException } from '../exceptions/out-of-bounds-exception.js';
import { IteratorView } from '../core/loop/iterator-view.js';

/** Past this length, JavaScript engines store an array as a slow and bulky hash table. */
const MAX_SIZE = 2 ** 25;

/**
 * An array whose size changes only when you say so, and whose every index is checked. A slot that
 * was never set holds `undefined`. Reads and writes are O(1); `setSize` is O(n).
 *
 * The size is at most 33,554,432.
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
  readonly #items: (V | undefined)[];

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
    const entries = tableOf<V, unknown>(input as never).entries();
    let size = preserveKeys ? 0 : entries.length;
    for (const [key] of preserveKeys ? entries : []) {
      if (!isIndex(key as number, Infinity)) {
        throw new InvalidArgumentException(
          `Array must contain only integer keys from 0 up, got ${describe(key)}`,
        );
      }
      size = Math.max(size, (key as number) + 1);
    }

    const array = new SplFixedArray<V>(size);
    entries.forEach(
      ([key, value], i) => (array.#items[preserveKeys ? (key as number) : i] = value),
    );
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
    const items = this.#items;
    if (!isIndex(index, items.length)) throw outOfBounds(index, items.length);
    return items[index];
  }

  /** @throws OutOfBoundsException if there is no such slot. */
  offsetSet(index: number, value: V | undefined): void {
    const items = this.#items;
    if (!isIndex(index, items.length)) throw outOfBounds(index, items.length);
    items[index] = value;
  }

  /** Empties a slot. @throws OutOfBoundsException if there is no such slot. */
  offsetUnset(index: number): void {
    const items = this.#items;
    if (!isIndex(index, items.length)) throw outOfBounds(index, items.length);
    items[index] = undefined;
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
    const isPlain = isStock(this, SplFixedArray);
    return new IteratorView(isPlain ? this[OPEN]() : super[LOOP]());
  }

  override values(): IteratorObject<V | undefined, undefined> {
    return loop(this[LOOP]());
  }

  /** Not through `getIterator()`, which a subclass may well build from this. */
  override toArray(): (V | undefined)[] {
    return [...loop(super[LOOP]())];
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
    copy.#items.length = this.#items.length;
    for (let i = 0; i < this.#items.length; i++) copy.#items[i] = this.#items[i];
    return copy;
  }

  /** @internal */
  override [LOOP](): Cursor<V | undefined, number> {
    return openCursor<V | undefined, number>(this.getIterator());
  }

  /** @internal */
  [OPEN](): Cursor<V | undefined, number> {
    return new ArrayCursor(this.#items);
  }
}

function outOfBounds(index: number, size: number): OutOfBoundsException {
  return new OutOfBoundsException(outOfRange('Index', index, size));
}
