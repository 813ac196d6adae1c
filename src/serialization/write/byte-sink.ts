import { encodeUtf8 } from '../../core/text-codecs.js';
import { describe } from '../../core/values/describe.js';
import { ValueError } from '../../exceptions/value-error.js';

const [QUOTE, COLON, SEMICOLON, LETTER_I, LETTER_S] = [34, 58, 59, 105, 115];

/**
 * Output that grows as it is written. Joining strings would be simpler, but leaves the collector a
 * tree of little pieces, and takes twice as long.
 */
export class ByteSink {
  #bytes = new Uint8Array(64);
  #size = 0;

  /** What has been written. */
  view(): Uint8Array {
    return this.#bytes.subarray(0, this.#size);
  }

  /** Text that is known to be ASCII. */
  ascii(text: string): void {
    const bytes = this.#roomFor(text.length);
    const start = this.#size;
    for (let i = 0; i < text.length; i++) bytes[start + i] = text.charCodeAt(i);
    this.#size = start + text.length;
  }

  /** `i:12;`, for a whole number from 0 to 2 ** 31. */
  integer(number: number): void {
    const bytes = this.#roomFor(13);
    let at = this.#size;
    bytes[at++] = LETTER_I;
    bytes[at++] = COLON;
    at = putDigits(bytes, at, number);
    bytes[at++] = SEMICOLON;
    this.#size = at;
  }

  /** `s:3:"abc";`, with the length in bytes. */
  string(content: string | Uint8Array): void {
    this.#quoted(LETTER_S, content, SEMICOLON);
  }

  /** `E:3:"A:b";`, `O:1:"A":` or `C:1:"A":`. */
  name(type: 'E' | 'O' | 'C', name: string): void {
    this.#quoted(type.charCodeAt(0), name, type === 'E' ? SEMICOLON : COLON);
  }

  #quoted(type: number, content: string | Uint8Array, end: number): void {
    const { length } = content;
    const bytes = this.#roomFor(length + 16);
    let at = this.#size;
    bytes[at++] = type;
    bytes[at++] = COLON;
    at = putDigits(bytes, at, length);
    bytes[at++] = COLON;
    bytes[at++] = QUOTE;
    if (typeof content !== 'string') {
      bytes.set(content, at);
    } else {
      // Most text is ASCII, and has a byte for each character. If this is not, start again.
      let units = 0;
      for (let i = 0; i < length; i++) units |= bytes[at + i] = content.charCodeAt(i);
      if (units > 127) return this.#quoted(type, toUtf8(content), end);
    }
    at += length;
    bytes[at++] = QUOTE;
    bytes[at++] = end;
    this.#size = at;
  }

  /** `3:{`, after the `a:` of an array or the name of an object. */
  opening(count: number): void {
    this.#size = putDigits(this.#roomFor(10), this.#size, count);
    this.ascii(':{');
  }

  /** `3:{abc}`. */
  payload(content: string | Uint8Array): void {
    const bytes = typeof content === 'string' ? toUtf8(content) : content;
    this.opening(bytes.length);
    this.#roomFor(bytes.length).set(bytes, this.#size);
    this.#size += bytes.length;
    this.ascii('}');
  }

  #roomFor(length: number): Uint8Array {
    if (this.#size + length > this.#bytes.length) {
      const written = this.view();
      this.#bytes = new Uint8Array((this.#size + length) * 2);
      this.#bytes.set(written);
    }
    return this.#bytes;
  }
}

/** Writes a number's digits, and returns the offset after them. */
function putDigits(bytes: Uint8Array, start: number, number: number): number {
  let end = start + 1;
  for (let rest = number; rest > 9; rest = (rest / 10) | 0) end++;
  for (let at = end; at > start; number = (number / 10) | 0) bytes[--at] = 48 + (number % 10);
  return end;
}

function toUtf8(text: string): Uint8Array {
  if (!/\p{Surrogate}/u.test(text)) return encodeUtf8(text);
  throw new ValueError(`Cannot serialize ${describe(text)}: it holds half a surrogate pair`);
}
