import { checkChoice, type Classes } from './format.js';
import { outlineOf } from './outline.js';
import { Builder } from './read/builder.js';
import { GrammarFrame, type Frame } from './read/frames.js';
import { maySkipPayloads } from './read/numbering.js';
import { withScope, type Scope } from './read/payloads.js';
import { readAll } from './read/reader.js';
import { Scanner } from './read/scanner.js';
import { Slots } from './read/slots.js';

/** The options of {@link unserialize}. */
export interface UnserializeOptions {
  /** The classes that may be built, besides SPL's containers and what autoloaders supply. */
  classes?: Classes;
  /** Read a whole float as a `PhpFloat`, and a string that is not UTF-8 as a `Uint8Array`. */
  lossless?: boolean;
  /** What an array that is no list becomes: a `Map`, which is the default, or a plain object. */
  arrays?: 'map' | 'object';
  /** The order of heaps whose text does not tell it: this library's default order, or PHP's. */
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
  const uncounted = checkChoice('uncountedPayloads', options?.uncountedPayloads, 'opaque', 'all');
  const readIn = (scope: Scope) => {
    const builder = new Builder(scanner, options);
    const value = readAll(scanner, builder, scope, () => begin(scanner, builder));
    builder.finish();
    return value;
  };
  return withScope(undefined, (outer) => {
    // Called from an object's `unserialize()` method, it continues the text that holds the object.
    if (outer) return readIn(outer);
    const slots = new Slots(uncounted);
    try {
      return readIn({ slots, next: 0 });
    } catch (error) {
      // Where only a class could count a payload's values, only reading shows that the text did not.
      const outline = slots.hadHiddenValues && slots.hadBadReference && outlineOf(scanner.bytes);
      if (!outline || !maySkipPayloads(outline)) throw error;
      scanner.rewind();
      return readIn({ slots: new Slots('all'), next: 0 });
    }
  });
}
