import type { RecursiveIterator } from '../../core/interfaces.js';
import type { Source } from '../../core/source.js';
import { checkFlags, checkRange, checkString } from '../../core/values/checks.js';
import { toLabel } from '../../core/values/values.js';
import { RecursiveCachingIterator } from './recursive-caching-iterator.js';
import { RecursiveIteratorIterator } from './recursive-iterator-iterator.js';
import type { RecursiveSource } from './recursive-source.js';

/** What `current()` gives under flags `F`: the line, unless `BYPASS_CURRENT` is among them. */
type Line<V, F extends number> = number extends F
  ? V | string
  : F extends 4 | 12 | 20 | 28
    ? V
    : string;

/** What `key()` gives under flags `F`: the key itself if `BYPASS_KEY` is among them. */
type LineKey<K, F extends number> = number extends F
  ? K | string
  : F extends 8 | 12 | 24 | 28
    ? K
    : string;

/** `BYPASS_CURRENT`, `BYPASS_KEY` and `CATCH_GET_CHILD`. */
const KNOWN_FLAGS = 0b11100;

/** Past this depth a prefix is built on its parent's, or a cyclic tree would take hours to fail. */
const DEEP = 100;

/**
 * Draws a tree as lines of text: a prefix that shows the branches, the element, and a postfix.
 *
 * @example
 * ```ts
 * const lines = new RecursiveTreeIterator(new RecursiveArrayIterator(['a', ['b'], 'c']));
 * [...lines]; // => ['|-a', '|-Array', '| \\-b', '\\-c']
 * ```
 */
export class RecursiveTreeIterator<
  V = unknown,
  K = unknown,
  S extends RecursiveSource = RecursiveIterator<V, K>,
  F extends number = 8,
> extends RecursiveIteratorIterator<Line<V, F>, LineKey<K, F>, RecursiveCachingIterator<V, K, S>> {
  /** Flag: `current()` gives the element itself. */
  static readonly BYPASS_CURRENT = 4;
  /** Flag: `key()` gives the key itself. This is the default. */
  static readonly BYPASS_KEY = 8;
  /** Prefix part: the start of every line. */
  static readonly PREFIX_LEFT = 0;
  /** Prefix part: under an ancestor that has a sibling to come. */
  static readonly PREFIX_MID_HAS_NEXT = 1;
  /** Prefix part: under an ancestor that is the last of its level. */
  static readonly PREFIX_MID_LAST = 2;
  /** Prefix part: before an element that has a sibling to come. */
  static readonly PREFIX_END_HAS_NEXT = 3;
  /** Prefix part: before the last element of a level. */
  static readonly PREFIX_END_LAST = 4;
  /** Prefix part: the end of every prefix. */
  static readonly PREFIX_RIGHT = 5;

  readonly #flags: number;
  readonly #parts = ['', '| ', '  ', '|-', '\\-', ''];
  #postfix = '';
  /** For deep levels, what the ancestors add to the prefix. */
  #trunks = new WeakMap<object, string>();

  /** @param cachingFlags Flags for the `RecursiveCachingIterator` that looks ahead on each level. */
  constructor(source: Source<V, K, S>, flags?: F, cachingFlags?: number, mode?: number);
  constructor(source: Source<V, K, S>, flags: number, cachingFlags?: number, mode?: number);
  constructor(
    source: Source<V, K, S>,
    flags: number = RecursiveTreeIterator.BYPASS_KEY,
    cachingFlags: number = RecursiveCachingIterator.CATCH_GET_CHILD,
    mode: number = RecursiveIteratorIterator.SELF_FIRST,
  ) {
    const tree = new RecursiveCachingIterator<V, K, S>(source, cachingFlags);
    super(tree, mode, checkFlags(flags, KNOWN_FLAGS) & RecursiveIteratorIterator.CATCH_GET_CHILD);
    this.#flags = flags;
  }

  override current(): Line<V, F> {
    if (this.#flags & RecursiveTreeIterator.BYPASS_CURRENT) return super.current();
    return this.#decorate(toLabel(super.current())) as Line<V, F>;
  }

  override key(): LineKey<K, F> {
    if (this.#flags & RecursiveTreeIterator.BYPASS_KEY) return super.key();
    return this.#decorate(toLabel(super.key())) as LineKey<K, F>;
  }

  /** The branches drawn before the current element. */
  getPrefix(): string {
    return this.#prefix();
  }

  /** @throws ValueError unless `part` is one of the `PREFIX_*` constants. */
  setPrefixPart(part: number, value: string): void {
    this.#parts[checkRange('Prefix part', part, 0, 5)] = checkString('A prefix', value);
    this.#trunks = new WeakMap();
  }

  /**
   * The current element as text. An array, a map or a plain object is `Array`, unless it has a
   * `toString()` of its own.
   *
   * @throws TypeError for any other object without one.
   */
  getEntry(): string {
    return toLabel(super.current());
  }

  /** The text after every element. */
  getPostfix(): string {
    return this.#postfix;
  }

  /** Sets the text after every element. */
  setPostfix(postfix: string): void {
    this.#postfix = checkString('A postfix', postfix);
  }

  #decorate(text: string): string {
    return this.#prefix() + text + this.#postfix;
  }

  #prefix(): string {
    const [left, midHasNext, midLast, endHasNext, endLast, right] = this.#parts;
    const at = (level: number) => super.getSubIterator(level)!;
    const depth = super.getDepth();

    let level = depth > DEEP ? depth : 0;
    while (level > 0 && !this.#trunks.has(at(level))) level--;
    let trunk = this.#trunks.get(at(level)) ?? '';
    for (; level < depth; level++) {
      trunk += at(level).hasNext() ? midHasNext : midLast;
      if (depth > DEEP) this.#trunks.set(at(level + 1), trunk);
    }
    return left + trunk + (at(depth).hasNext() ? endHasNext : endLast) + right;
  }
}
