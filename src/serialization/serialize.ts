import type { Classes } from './format.js';
import type { OrUndefined } from '../core/values/check-options.js';
import { givenOptions } from '../core/values/given-options.js';
import { NumbersByValue, withNumbering } from './write/numbers-by-value.js';
import { Writer } from './write/writer.js';

/** The options of {@link serialize}. */
export interface SerializeOptions {
  /** The names for PHP of classes whose own `name` will not do, as `{ 'App\\User': User }`. */
  classes?: Classes;
  /** What a plain object becomes: a `stdClass`, which is the default, or an array. */
  objects?: 'stdClass' | 'array';
  /**
   * What the second occurrence of an array becomes: a PHP reference, which is the default, or a
   * copy. Choose `'copy'` for data that PHP will change.
   */
  sharedArrays?: 'reference' | 'copy';
  /**
   * The classes that implement `Serializable` in PHP, and so are written through their
   * `serialize()` method. An instance that was read that way needs no mention.
   */
  serializable?: Classes;
  /**
   * The `C:` payloads in which references count no values: the `'opaque'` ones, which do not read as
   * serialized values, or `'all'`, as spl-ts 0.1.0 expects.
   */
  uncountedPayloads?: 'opaque' | 'all';
}

/**
 * Writes a value in PHP's format.
 *
 * @throws TypeError for what PHP has no form for, such as a function or a `Date`.
 * @throws ValueError for bytes that are not UTF-8, which need {@link serializeToBytes}.
 *
 * @example
 * ```ts
 * serialize(['é', 1.5, null]); // => 'a:3:{i:0;s:2:"é";i:1;d:1.5;i:2;N;}'
 * ```
 */
export function serialize(value: unknown, options?: OrUndefined<SerializeOptions>): string {
  return write(givenOptions(options, arguments.length), (writer) => writer.value(value)).toText();
}

/**
 * Like {@link serialize}, but gives bytes, and so can hold any `Uint8Array`.
 *
 * @example
 * ```ts
 * serializeToBytes(Uint8Array.of(255))[5]; // => 255
 * ```
 */
export function serializeToBytes(
  value: unknown,
  options?: OrUndefined<SerializeOptions>,
): Uint8Array {
  return write(givenOptions(options, arguments.length), (writer) => writer.value(value)).toBytes();
}

/** Gives a writer once `fill` has written to it. */
export function write(
  options: SerializeOptions | undefined,
  fill: (writer: Writer) => void,
): Writer {
  // Called from an object's `serialize()` method, it continues the text that holds the object.
  return withNumbering(undefined, (outer) => {
    const writer = new Writer(outer?.forPayload(options) ?? new NumbersByValue(options), options);
    fill(writer);
    return writer;
  });
}
