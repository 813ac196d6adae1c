import type { Traversable } from '../core/interfaces.js';
import type { Source } from '../core/source.js';
import { checkFlags, checkRange } from '../core/values/checks.js';
import { wrongType } from '../core/values/describe.js';
import { isRegExp } from '../core/values/realms.js';
import { isBareArray, toLabel, toText } from '../core/values/values.js';
import { FilterIterator } from './filter-iterator.js';
import { LINK } from './link.js';
import { firstMatch, match, matchAll, replace, split } from './regex/preg.js';

/** The groups of a match. Named groups are also under `groups`. */
export type Groups = string[] & { groups?: Record<string, string | undefined> };

/** What a `RegexIterator` in mode `M` makes of elements `V`, with no preg flag that reshapes it. */
export type Matched<V, M extends number> = number extends M
  ? V | string | Groups | Groups[]
  : M extends 1
    ? Groups
    : M extends 2
      ? Groups[]
      : M extends 3
        ? string[]
        : M extends 4
          ? V extends string
            ? string
            : V | string
          : V;

const KNOWN_PREG_FLAGS = 0b11_0000_0111;

/**
 * Passes on the elements whose string form matches a pattern, as they are or as the mode remakes
 * them. Arrays, maps and plain objects never match.
 *
 * @example
 * ```ts
 * const files = ['a.ts', 'b.md', 'c.ts'];
 * [...new RegexIterator(files, /\.ts$/)]; // => ['a.ts', 'c.ts']
 * [...new RegexIterator(files, /(\w+)\.md/, RegexIterator.GET_MATCH)]; // => [['b.md', 'b']]
 * ```
 */
export class RegexIterator<
  V = unknown,
  K = unknown,
  S extends Traversable = Traversable<V, K>,
  M extends number = 0,
> extends FilterIterator<Matched<V, M>, K, S> {
  /** Flag: match the key instead of the value. */
  static readonly USE_KEY = 1;
  /** Flag: pass on what does not match. */
  static readonly INVERT_MATCH = 2;
  /** Mode: give the element as it is. */
  static readonly MATCH = 0;
  /** Mode: give the groups of the first match. */
  static readonly GET_MATCH = 1;
  /** Mode: give the groups of every match. */
  static readonly ALL_MATCHES = 2;
  /** Mode: give the pieces between the matches. */
  static readonly SPLIT = 3;
  /** Mode: give the text with every match replaced by `replacement`. */
  static readonly REPLACE = 4;

  /** What `REPLACE` puts in. `$1`, `\1`, `${1}`, `$&` and `$<name>` refer to the match. */
  replacement: string | undefined;

  readonly #link = this[LINK];
  readonly #regex: RegExp;
  /** A copy to match with, so that the caller's `lastIndex` is neither read nor changed. */
  readonly #pattern: RegExp;
  #mode: number;
  #flags: number;
  #pregFlags: number;

  /** @param pregFlags `PREG_*` flags for the mode. */
  constructor(
    source: Source<V, K, S>,
    pattern: RegExp,
    mode?: M,
    flags?: number,
    pregFlags?: number,
  );
  constructor(
    source: Source<V, K, S>,
    pattern: RegExp,
    mode: number,
    flags?: number,
    pregFlags?: number,
  );
  constructor(source: Source<V, K, S>, pattern: RegExp, mode = 0, flags = 0, pregFlags = 0) {
    super(source);
    if (!isRegExp(pattern)) throw wrongType('Pattern', 'a RegExp', pattern);
    this.#regex = pattern;
    this.#pattern = new RegExp(pattern, pattern.flags.replace(/[dg]/g, '') + 'dg');
    this.#mode = checkRange('Mode', mode, 0, 4);
    this.#flags = checkFlags(flags, 3);
    this.#pregFlags = checkFlags(pregFlags, KNOWN_PREG_FLAGS);
  }

  accept(): boolean {
    const link = this.#link;
    if (!link.valid) return false;
    const usesKey = this.#flags & RegexIterator.USE_KEY;
    if (!usesKey && isBareArray(link.value)) return false;

    const [matched, result] = this.#apply(toLabel(usesKey ? link.key : link.value), link.value);
    if (usesKey && this.#mode === RegexIterator.REPLACE) link.key = result as K;
    else link.value = result as Matched<V, M>;
    return this.#flags & RegexIterator.INVERT_MATCH ? !matched : matched;
  }

  /** The pattern given to the constructor. */
  getRegex(): RegExp {
    return this.#regex;
  }

  /** The mode in force. */
  getMode(): number {
    return this.#mode;
  }

  /** Only the constructor's mode shows in the elements' type. @throws ValueError if unknown. */
  setMode(mode: number): void {
    this.#mode = checkRange('Mode', mode, 0, 4);
  }

  /** The flags in force. */
  getFlags(): number {
    return this.#flags;
  }

  /** @throws ValueError for an unknown flag. */
  setFlags(flags: number): void {
    this.#flags = checkFlags(flags, 3);
  }

  /** The `PREG_*` flags in force. */
  getPregFlags(): number {
    return this.#pregFlags;
  }

  /** @throws ValueError for an unknown flag. */
  setPregFlags(pregFlags: number): void {
    this.#pregFlags = checkFlags(pregFlags, KNOWN_PREG_FLAGS);
  }

  #apply(text: string, value: unknown): [matched: boolean, result: unknown] {
    switch (this.#mode) {
      case RegexIterator.GET_MATCH:
        return match(this.#pattern, text, this.#pregFlags);
      case RegexIterator.ALL_MATCHES:
        return matchAll(this.#pattern, text, this.#pregFlags);
      case RegexIterator.SPLIT:
        return split(this.#pattern, text, this.#pregFlags);
      case RegexIterator.REPLACE:
        return replace(this.#pattern, text, toText(this.replacement));
      default:
        return [!!firstMatch(this.#pattern, text), value];
    }
  }
}
