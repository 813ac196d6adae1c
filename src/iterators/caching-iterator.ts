import { Table } from '../php-array/table.js';
import { checkFlags } from '../core/values/checks.js';
import type { ArrayAccess, Countable, Traversable } from '../core/interfaces.js';
import type { Source } from '../core/source.js';
import { isStringable, toLabel, toText } from '../core/values/values.js';
import { BadMethodCallException } from '../exceptions/bad-method-call-exception.js';
import { InvalidArgumentException } from '../exceptions/invalid-argument-exception.js';
import { ValueError } from '../exceptions/value-error.js';
import { IteratorIterator } from './iterator-iterator.js';
import { LINK } from './link.js';

/** Lets the recursive subclass take an element's children before the source moves off it. */
export const TAKE_CHILDREN: unique symbol = Symbol();

const CALL_TOSTRING = 1;
const TOSTRING_USE_KEY = 2;
const TOSTRING_USE_CURRENT = 4;
const TOSTRING_USE_INNER = 8;
const CATCH_GET_CHILD = 16;
const FULL_CACHE = 256;
const STRING_FLAGS = CALL_TOSTRING | TOSTRING_USE_KEY | TOSTRING_USE_CURRENT | TOSTRING_USE_INNER;

/**
 * Stays one element behind its source, and so knows whether another follows. With `FULL_CACHE` it
 * also remembers what it has passed, by key.
 *
 * @example
 * ```ts
 * const names = new CachingIterator(['a', 'b', 'c']);
 * let line = '';
 * for (const name of names) line += name + (names.hasNext() ? ', ' : '.');
 * line; // => 'a, b, c.'
 * ```
 */
export class CachingIterator<V = unknown, K = unknown, S extends Traversable = Traversable<V, K>>
  extends IteratorIterator<V, K, S>
  implements ArrayAccess<V, K>, Countable
{
  /** `toString()` gives the element's string form as it was when the element was read. */
  static readonly CALL_TOSTRING = 1;
  /** `toString()` gives the key. */
  static readonly TOSTRING_USE_KEY = 2;
  /** `toString()` gives the element's string form as it is now. */
  static readonly TOSTRING_USE_CURRENT = 4;
  /** `toString()` gives the source's string form as it was on this element. */
  static readonly TOSTRING_USE_INNER = 8;
  /** The recursive subclass treats an element whose children cannot be had as a leaf. */
  static readonly CATCH_GET_CHILD = 16;
  /** Remember every element, for `getCache()` and the `offset*` methods. */
  static readonly FULL_CACHE = 256;

  /** Holds the current element. The source itself is already on the next one. */
  readonly #link = this[LINK];
  #flags: number;
  /** Under `FULL_CACHE`, the elements so far, by key. */
  #cache = new Table<V, K>();
  /** What `toString()` gives the string form of: a value as it was when the element was read. */
  #textSource: unknown;
  /** What that value's own `toString()` threw then. It is kept for whoever asks for the string. */
  #textFailure: { error: unknown } | undefined;

  /** @throws ValueError if more than one flag says what `toString()` gives. */
  constructor(source: Source<V, K, S>, flags: number = CALL_TOSTRING) {
    super(source);
    this.#flags = checkCachingFlags(flags);
  }

  override rewind(): void {
    this.#link.rewind();
    if (this.#cache.size) this.#cache = new Table();
    this.#takeElement();
  }

  override next(): void {
    this.#takeElement();
  }

  override getIndex(): number {
    // The source is one step ahead.
    return super.getIndex() - Number(this.#link.valid);
  }

  /** Whether another element follows the current one. */
  hasNext(): boolean {
    return this.#link.cursor.valid();
  }

  /**
   * The string that the flags ask for.
   *
   * @throws BadMethodCallException if they ask for none.
   * @throws TypeError if the element has no string form.
   */
  override toString(): string {
    if (!(this.#flags & STRING_FLAGS))
      throw this.#missingFlag('fetch string value', 'CALL_TOSTRING');
    if (this.#flags & TOSTRING_USE_KEY) return toLabel(this.#link.key);
    if (this.#flags & TOSTRING_USE_CURRENT) return toText(this.#link.value);
    if (this.#textFailure) throw this.#textFailure.error;
    return toText(this.#textSource);
  }

  /** The flags in force. */
  getFlags(): number {
    return this.#flags;
  }

  /** @throws InvalidArgumentException if it drops `CALL_TOSTRING` or `TOSTRING_USE_INNER`. */
  setFlags(flags: number): void {
    const dropped = this.#flags & ~checkCachingFlags(flags);
    if (dropped & (CALL_TOSTRING | TOSTRING_USE_INNER)) {
      const name = dropped & CALL_TOSTRING ? 'CALL_TOSTRING' : 'TOSTRING_USE_INNER';
      throw new InvalidArgumentException(`Unsetting flag ${name} is not possible, got ${flags}`);
    }
    if (flags & ~this.#flags & FULL_CACHE) this.#cache = new Table();
    this.#flags = flags;
  }

  /**
   * The elements passed so far.
   *
   * @throws BadMethodCallException without `FULL_CACHE`, as do `count` and the `offset*` methods.
   */
  getCache(): Map<K, V> {
    return new Map(this.#fullCache().entries());
  }

  /** The number of cached elements. */
  count(): number {
    return this.#fullCache().size;
  }

  /** Whether the cache holds this key. */
  offsetExists(key: K): boolean {
    return this.#fullCache().find(key) >= 0;
  }

  /** @throws OutOfBoundsException if the key is not in the cache. */
  offsetGet(key: K): V {
    return this.#fullCache().get(key);
  }

  /** Puts a value in the cache. */
  offsetSet(key: K, value: V): void {
    this.#fullCache().put(key, value);
  }

  /** Takes a value out of the cache. */
  offsetUnset(key: K): void {
    this.#fullCache().delete(key);
  }

  /** @internal */
  [TAKE_CHILDREN](): void {}

  /** Makes the source's element the current one, takes all that is needed of it, and moves the source on. */
  #takeElement(): void {
    const link = this.#link;
    this.#textSource = this.#textFailure = undefined;
    if (!link.fetch()) return;

    if (this.#flags & FULL_CACHE) this.#cache.put(link.key, link.value);
    this[TAKE_CHILDREN]();
    if (this.#flags & CALL_TOSTRING) this.#takeText(link.value);
    else if (this.#flags & TOSTRING_USE_INNER) this.#takeText(link.inner);
    // Not `link.next()`, which would forget the element.
    link.cursor.next();
    link.position++;
  }

  /** Only an object's own `toString()` can give another answer later, so only that is called now. */
  #takeText(value: unknown): void {
    try {
      this.#textSource = isStringable(value) ? toText(value) : value;
    } catch (error) {
      this.#textFailure = { error };
    }
  }

  #fullCache(): Table<V, K> {
    if (!(this.#flags & FULL_CACHE)) throw this.#missingFlag('use a full cache', 'FULL_CACHE');
    return this.#cache;
  }

  #missingFlag(ability: string, flag: string): BadMethodCallException {
    return new BadMethodCallException(
      `${this.constructor.name} does not ${ability}: construct it with CachingIterator.${flag}`,
    );
  }
}

function checkCachingFlags(flags: number): number {
  const chosen = checkFlags(flags, STRING_FLAGS | CATCH_GET_CHILD | FULL_CACHE) & STRING_FLAGS;
  if (chosen & (chosen - 1)) {
    throw new ValueError(
      `Flags may hold only one of CALL_TOSTRING and TOSTRING_USE_*, got ${flags}`,
    );
  }
  return flags;
}
