// To the system a name is any bytes, and Node reads those that are not UTF-8 as U+FFFD, which names
// no file. Here each such byte is kept as a lone surrogate, U+DC80 to U+DCFF, as Python keeps it.
// No UTF-8 decodes to one of those, so the bytes can always be had back.

import { node } from './node.js';

const RAW_BASE = 0xdc00;
/** Under the `u` flag, half of a surrogate pair does not match. */
const RAW_BYTE = /([\udc80-\udcff])/u;

/** Whether a path holds bytes that are not UTF-8. */
export function hasRawBytes(path: string): boolean {
  return RAW_BYTE.test(path);
}

/** A path in the form to hand to `node:fs`. */
export function toSystemPath(path: string): string | Buffer {
  if (!hasRawBytes(path)) return path;
  const { Buffer } = node('buffer');
  const bytesOf = (part: string) =>
    hasRawBytes(part) ? Buffer.of(part.charCodeAt(0) - RAW_BASE) : Buffer.from(part);
  return Buffer.concat(path.split(RAW_BYTE).map(bytesOf));
}

/** The text for a path that `node:fs` gave as bytes. */
export function fromSystemPath(bytes: Buffer): string {
  const whole = decodeExactly(bytes);
  if (whole !== undefined) return whole;

  let path = '';
  for (let i = 0; i < bytes.length;) {
    const length = sequenceLength(bytes[i]);
    const char = decodeExactly(bytes.subarray(i, i + length));
    path += char ?? String.fromCharCode(RAW_BASE + bytes[i]);
    i += char ? length : 1;
  }
  return path;
}

function decodeExactly(bytes: Buffer): string | undefined {
  const text = bytes.toString();
  return bytes.equals(node('buffer').Buffer.from(text)) ? text : undefined;
}

/** How many bytes a character has in UTF-8, going by its first. */
function sequenceLength(first: number): number {
  if (first < 0xc0) return 1;
  if (first < 0xe0) return 2;
  return first < 0xf0 ? 3 : 4;
}
