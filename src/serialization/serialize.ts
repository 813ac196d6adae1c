import type { Classes } from './format.js';
import { Writer } from './write/writer.js';

/** The options of {@link serialize}. */
export interface SerializeOptions {
  /** The names for PHP of classes whose own `name` will not do, as `{ 'App\\User': User }`. */
  classes?: Classes;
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
export function serialize(value: unknown, options?: SerializeOptions): string {
  return write(value, options).toText();
}

/**
 * Like {@link serialize}, but gives bytes, and so can hold any `Uint8Array`.
 *
 * @example
 * ```ts
 * serializeToBytes(Uint8Array.of(255))[5]; // => 255
 * ```
 */
export function serializeToBytes(value: unknown, options?: SerializeOptions): Uint8Array {
  return write(value, options).toBytes();
}

function write(value: unknown, options: SerializeOptions | undefined): Writer {
  const writer = new Writer(options?.classes);
  writer.value(value);
  return writer;
}
