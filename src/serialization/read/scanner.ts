import { encodeUtf8, textCodec } from '../../core/text-codecs.js';
import { wrongType } from '../../core/values/describe.js';
import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import { fitsInt64 } from '../format.js';
import { likelyLength } from './likely-length.js';

const [QUOTE, PLUS, MINUS, ZERO, SEMICOLON, BACKSLASH] = [34, 43, 45, 48, 59, 92];
const WHITE_SPACE = [9, 10, 11, 12, 13, 32];
const FLOAT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const NON_FINITE = new Map([
  ['INF', Infinity],
  ['-INF', -Infinity],
  ['NAN', NaN],
]);
const LONE_SURROGATE = /\p{Surrogate}/u;

let decoder: InstanceType<typeof TextDecoder> | undefined;

/** The text of bytes, or `undefined` if they are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  decoder ??= new (textCodec('TextDecoder'))('utf-8', { fatal: true, ignoreBOM: true });
  try {
    return decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Reads the format's tokens. Positions are in bytes, as the format's lengths are. */
export class Scanner {
  at = 0;
  readonly bytes: Uint8Array;
  /** All the input, if it is UTF-8. Slicing this is much quicker than decoding each string. */
  readonly #text: string | undefined;
  /** How many more bytes than characters have gone by. */
  #surplus = 0;
  #mayHoldReference: boolean | undefined;

  constructor(
    input: string | Uint8Array,
    readonly isLossless: boolean,
  ) {
    if (typeof input === 'string') {
      this.#text = input;
      this.bytes = encodeUtf8(input);
      const flaw = this.bytes.length > input.length ? input.search(LONE_SURROGATE) : -1;
      if (flaw >= 0)
        throw this.fault('Half a surrogate pair', encodeUtf8(input.slice(0, flaw)).length);
    } else if (ArrayBuffer.isView(input)) {
      this.bytes = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
      this.#text = decodeUtf8(this.bytes);
    } else {
      throw wrongType('Serialized data', 'a string or a Uint8Array', input);
    }
  }

  rewind(): void {
    this.at = this.#surplus = 0;
  }

  fault(what: string, at = this.at, cause?: unknown): UnexpectedValueException {
    const message = `Error at offset ${at} of ${this.bytes.length} bytes: ${what}`;
    return new UnexpectedValueException(message, cause === undefined ? undefined : { cause });
  }

  /** Passes over a character, if it is next. */
  accept(char: string): boolean {
    if (this.bytes[this.at] !== char.charCodeAt(0)) return false;
    this.at++;
    return true;
  }

  expect(char: string): void {
    if (!this.accept(char)) throw this.fault(`Expected "${char}"`);
  }

  /** Only white space may be left, such as the line break at the end of a file. */
  expectEnd(): void {
    while (WHITE_SPACE.includes(this.bytes[this.at])) this.at++;
    if (this.at < this.bytes.length) throw this.fault('Unexpected data after the value');
  }

  /** False if the input certainly has no `r:` or `R:`. */
  mayHoldReference(): boolean {
    return (this.#mayHoldReference ??= this.#text === undefined || /[rR]:\d+;/.test(this.#text));
  }

  /** The number in a reference. In a payload, it counts the values of the text around it too. */
  slot(): number {
    return this.#digits();
  }

  /** A length or a count. It cannot be more than there are bytes, so it is safe to act on. */
  length(): number {
    const start = this.at;
    const length = this.#digits();
    if (length > this.bytes.length) throw this.fault('A length is greater than the input', start);
    return length;
  }

  integer(): number | bigint {
    const start = this.at;
    const sign = this.bytes[start];
    if (sign === MINUS || sign === PLUS) this.at++;
    const magnitude = this.#digits();
    if (magnitude <= Number.MAX_SAFE_INTEGER) return sign === MINUS ? 0 - magnitude : magnitude;

    const exact = magnitude < 1e19 ? BigInt(this.#ascii(start, this.at)) : undefined;
    if (exact === undefined || !fitsInt64(exact))
      throw this.fault('An integer has more than 64 bits', start);
    return exact;
  }

  float(): number {
    const start = this.at;
    while (this.at < this.bytes.length && this.bytes[this.at] !== SEMICOLON) this.at++;
    const text = this.#ascii(start, this.at);
    const value = FLOAT.test(text) ? Number(text) : NON_FINITE.get(text);
    if (value === undefined) throw this.fault('Expected a number', start);
    return value;
  }

  /** `3:"abc"`, where `next` is to follow. */
  quoted(next = ';'): string | Uint8Array {
    const head = this.at;
    const length = this.#digits();
    this.expect(':');
    this.expect('"');
    const end = this.at + length;
    if (this.bytes[end] !== QUOTE || this.bytes[end + 1] !== next.charCodeAt(0))
      this.#checkLength(length, head, next);
    const string = this.raw(length);
    this.expect('"');
    return string;
  }

  /** Explains a string that does not end where it says, if it plainly ends elsewhere. */
  #checkLength(length: number, head: number, next: string): void {
    const isPossible = length <= this.bytes.length;
    const likely = likelyLength(this.bytes.subarray(this.at), next);
    if (likely !== undefined) {
      throw this.fault(
        `A string declares ${length} bytes but seems to have ${likely}. ` +
          'If the text was edited, as by a search and replace, correct the length',
        isPossible ? Math.min(this.at + length, this.bytes.length) : head,
      );
    }
    if (!isPossible) throw this.fault('A length is greater than the input', head);
  }

  /** `3:"\61bc"`, the escaped form that PHP once wrote. */
  escaped(): string | Uint8Array {
    const length = this.length();
    this.expect(':');
    this.expect('"');
    const start = this.at;
    const bytes: number[] = [];
    while (bytes.length < length && this.at < this.bytes.length) {
      const byte = this.bytes[this.at++];
      const hex =
        byte === BACKSLASH && String.fromCharCode(this.bytes[this.at++], this.bytes[this.at++]);
      if (hex && !/^[\da-f]{2}$/i.test(hex))
        throw this.fault('Expected two hex digits', this.at - 3);
      bytes.push(hex ? parseInt(hex, 16) : byte);
    }
    this.#surplus += surplusOf(this.bytes, start, this.at);
    this.expect('"');
    return this.#stringOf(Uint8Array.from(bytes), start);
  }

  /** The next `length` bytes. */
  raw(length: number): string | Uint8Array {
    const start = this.at;
    const end = start + length;
    if (end > this.bytes.length) throw this.fault('A string runs past the end of the input');
    this.at = end;

    const text = this.#text;
    if (text === undefined) return this.#stringOf(this.bytes.subarray(start, end), start);
    if (text.length === this.bytes.length) return text.slice(start, end);
    // If the length splits a character, no quote follows, and the caller finds that out.
    const from = start - this.#surplus;
    this.#surplus += surplusOf(this.bytes, start, end);
    return text.slice(from, end - this.#surplus);
  }

  #stringOf(bytes: Uint8Array, at: number): string | Uint8Array {
    const string = decodeUtf8(bytes) ?? (this.isLossless && bytes.slice());
    if (string !== false) return string;
    throw this.fault('A string is not UTF-8: pass { lossless: true } to get it as bytes', at);
  }

  #ascii(start: number, end: number): string {
    return (
      this.#text?.slice(start - this.#surplus, end - this.#surplus) ??
      decodeUtf8(this.bytes.subarray(start, end)) ??
      ''
    );
  }

  #digits(): number {
    const { bytes, at: start } = this;
    let at = start;
    let value = 0;
    for (; at < bytes.length && bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) {
      value = value * 10 + (bytes[at] - ZERO);
    }
    if (at === start) throw this.fault('Expected a digit');
    this.at = at;
    return value;
  }
}

/** How many more bytes than UTF-16 code units a stretch of UTF-8 has. */
function surplusOf(bytes: Uint8Array, start: number, end: number): number {
  let surplus = 0;
  for (let i = start; i < end; i++) {
    const byte = bytes[i];
    // A continuation byte adds no unit. The lead of four bytes adds two.
    if (byte >= 0x80) surplus += byte < 0xc0 ? 1 : byte >= 0xf0 ? -1 : 0;
  }
  return surplus;
}
