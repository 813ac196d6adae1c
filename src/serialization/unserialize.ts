import { checkChoice, type Classes } from './format.js';
import type { OrUndefined } from '../core/values/check-options.js';
import { givenOptions } from '../core/values/given-options.js';
import { Builder } from './read/builder.js';
import { nextCounting, type Counting } from './read/counting.js';
import { GrammarFrame, type Frame } from './read/frames.js';
import { ValuesByNumber } from './read/values-by-number.js';
import { withScope, type Scope } from './read/payloads.js';
import { readAll } from './read/reader.js';
import { Scanner } from './read/scanner.js';

/** The options of {@link unserialize}. */
export interface UnserializeOptions {
  /** The classes that may be built, besides SPL's containers and what autoloaders supply. */
  classes?: Classes;
  /** Read a whole float as a `PhpFloat`, and a string that is not UTF-8 as a `Uint8Array`. */
  lossless?: boolean;
  /** What an array that is no list becomes: a `Map`, which is the default, or a plain object. */
  arrays?: 'map' | 'object';
  /** The order of heaps whose text does not state it. Pass `'php'` for text that PHP wrote. */
  heapOrder?: 'default' | 'php';
  /**
   * The `C:` payloads in which references count no values: the `'opaque'` ones, which do not read as
   * serialized values, or `'all'`, as in text that spl-ts 0.1.0 wrote.
   */
  uncountedPayloads?: 'opaque' | 'all';
}

/**
 * Reads a value in PHP's format. It is safe on untrusted input: an object of a class that it was not
 * given becomes an inert `PhpObject`.
 *
 * @throws UnexpectedValueException for malformed or trailing input, with the byte offset.
 *
 * @example
 * ```ts
 * unserialize('a:1:{s:3:"tea";i:3;}'); // => new Map([['tea', 3]])
 * ```
 */
export function unserialize(
  input: string | Uint8Array,
  options?: OrUndefined<UnserializeOptions>,
): unknown {
  const given = givenOptions(options, arguments.length);
  return read(input, given, () => new GrammarFrame(oneValue(), (value) => value));
}

function* oneValue(): Generator<void, unknown, unknown> {
  return yield;
}

/** Reads all of the input, by the grammar of the frame that `begin` makes. */
export function read(
  input: string | Uint8Array,
  options: UnserializeOptions | undefined,
  begin: (scanner: Scanner, builder: Builder) => Frame,
): unknown {
  const scanner = new Scanner(input, !!options?.lossless);
  const uncounted = checkChoice('uncountedPayloads', options?.uncountedPayloads, 'opaque', 'all');
  const readIn = (scope: Scope, builder: Builder) =>
    readAll(scanner, builder, scope, () => begin(scanner, builder));

  /** Reads the text with numbers of its own, and again if they prove not to be its writer's. */
  const readWith = (counting: Counting): unknown => {
    const numbering = new ValuesByNumber(uncounted === 'opaque');
    const builder = new Builder(scanner, options);
    let next: Counting | undefined;
    let value: unknown;
    try {
      value = readIn({ counting, numbering, next: 0 }, builder);
      next = nextCounting(scanner.bytes, counting, numbering, false);
    } catch (error) {
      next = nextCounting(scanner.bytes, counting, numbering, true);
      if (!next) throw error;
    }
    if (next) {
      scanner.rewind();
      return readWith(next);
    }
    builder.finish();
    return value;
  };

  return withScope(undefined, (outer) => {
    if (!outer) return readWith(uncounted === 'all' ? 'none' : 'read');
    if (outer.counting === 'none') return readWith('none');
    // Called from an object's `unserialize()` method, it continues the text that holds the object.
    const builder = new Builder(scanner, options);
    const value = readIn(outer, builder);
    builder.finish();
    return value;
  });
}
