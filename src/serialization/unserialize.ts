import type { Classes } from './format.js';
import { Builder } from './read/builder.js';
import { GrammarFrame, type Frame } from './read/frames.js';
import { Reader } from './read/reader.js';
import { Scanner } from './read/scanner.js';

/** The options of {@link unserialize}. */
export interface UnserializeOptions {
  /** The classes that may be built, besides SPL's containers and what autoloaders supply. */
  classes?: Classes;
  /** Read a whole float as a `PhpFloat`, and a string that is not UTF-8 as a `Uint8Array`. */
  lossless?: boolean;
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
export function unserialize(input: string | Uint8Array, options?: UnserializeOptions): unknown {
  return read(input, options, () => new GrammarFrame(oneValue(), (value) => value));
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
  const builder = new Builder(scanner, options?.classes);
  const maps = new Set<number>();
  // An array may contain itself before any key shows that it is no list. A second reading knows.
  for (;;) {
    const reader = new Reader(scanner, builder, maps);
    const value = reader.run(begin(scanner, builder));
    if (scanner.at < scanner.bytes.length) throw scanner.fault('Unexpected data after the value');
    if (!reader.isStale) {
      builder.finish();
      return value;
    }
    scanner.rewind();
    builder.reset();
  }
}
