import { checkOptions } from '../../core/values/check-options.js';
import { checkRange } from '../../core/values/checks.js';
import { OverflowException } from '../../exceptions/overflow-exception.js';
import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import { CHUNK, type ByteStream } from './byte-stream.js';
import { encodingFor, markOf, unitOf, type Encoding } from './encoding.js';

/** How a file's text is read. */
export interface TextOptions {
  /** Any label that `TextDecoder` knows. Without one, a byte-order mark decides, and then UTF-8. */
  encoding?: string;
  /** The most bytes that a line or a CSV record may take, with its line break. 64 MiB by default. */
  maxRecordSize?: number;
}

/** {@link TextOptions}, checked before any file is opened. */
export interface TextSettings {
  encoding: Encoding | undefined;
  limit: number;
}

export function textSettings(options?: TextOptions): TextSettings {
  const { encoding, maxRecordSize = 2 ** 26 } = checkOptions(options) ?? {};
  return {
    encoding: encoding === undefined ? undefined : encodingFor(encoding),
    limit: checkRange('maxRecordSize', maxRecordSize, 1, 2 ** 28),
  };
}

export const LF = 10;
export const CR = 13;

/**
 * A stream's text, decoded many lines at a time, which is far quicker than one by one.
 *
 * The window, `text`, always ends at the end of a line, so no character is ever split. The byte
 * stream lags behind at the window's start, and catches up only when someone needs it.
 */
export class TextStream {
  /** The window. */
  text = '';
  /** Goes up with each new window. */
  window = 0;
  /** The index in the window of the first character not yet read. */
  at = 0;
  /** The number of the line at `at`, from 1, or `NaN` after a move that did not count lines. */
  line = 1;
  /** Whether a lone CR ends a line, as well as LF. */
  breaksAtCr = false;
  limit: number;

  readonly #stream: ByteStream;
  /** The encoding that was asked for, if one was. */
  readonly chosen: Encoding | undefined;
  #marked: Encoding | undefined;
  /** The index in the window that the byte stream is at, and the window's bytes from there on. */
  #synced = 0;
  #ahead = 0;
  /** Starts small after every use of the byte stream, so that mixing the two stays cheap. */
  #windowSize = 256;
  /** Whether the window ends in a CR that ends a line. An LF after it is part of that break. */
  #endsInCr = false;

  constructor(stream: ByteStream, { encoding, limit }: TextSettings) {
    this.#stream = stream;
    this.chosen = encoding;
    this.limit = limit;
  }

  get name(): string {
    return this.#stream.name;
  }

  get encoding(): Encoding {
    return this.#marked ?? this.chosen ?? encodingFor('utf-8');
  }

  /** Text as bytes for this file. It looks for a byte-order mark first, if the file can be read. */
  encode(text: string): Uint8Array {
    const stream = this.bytes();
    if (!this.#marked && stream.access.reads && stream.device.isSeekable) this.#markLength();
    return this.encoding.encode(text);
  }

  /** The byte stream, at the place where reading has got to. The window is dropped. */
  bytes(): ByteStream {
    this.#sync();
    this.#show('', 0);
    this.#windowSize = 256;
    return this.#stream;
  }

  /** The offset in bytes of the first character not yet read. */
  tell(): number {
    this.#sync();
    return this.#stream.position;
  }

  seek(position: number): void {
    // Keep the window if a pipe refuses.
    this.#sync();
    this.#stream.seek(position);
    this.bytes();
    this.line = position ? NaN : 1;
  }

  /** Whether there is nothing more to read. It decodes nothing, and so suits any file. */
  atEnd(): boolean {
    if (this.at < this.text.length) return false;
    this.#sync();
    const mark = this.#markLength();
    return this.#stream.peek(mark + 1).length <= mark;
  }

  /** The next line with its line break, or `undefined` at the end. */
  readLine(): string | undefined {
    if (this.at === this.text.length && !this.extend()) return undefined;
    const end = this.text.indexOf('\n', this.at) + 1 || this.text.length;
    const line = this.text.slice(this.at, end);
    this.accept(end, 1);
    return line;
  }

  /** Moves past a line or record that ends at `end` and spans `lines` lines. */
  accept(end: number, lines: number): void {
    // A character takes at most four bytes, so most records need no exact count.
    if ((end - this.at) * 4 > this.limit) {
      this.#sync();
      if (this.#byteOffset(end) > this.limit) throw this.#tooLong();
    }
    this.at = end;
    this.line += lines;
  }

  /**
   * Whole characters from the next `count` bytes, or one character if not even that fits. With
   * `asLine`, it stops after a line break and drops a byte-order mark.
   */
  readChars(count: number, asLine = false): string {
    const stream = this.bytes();
    const mark = this.#markLength();
    if (asLine) stream.skip(mark);
    const bytes = stream.peek(count);
    const size = Math.min(
      (asLine && this.#breakAfter(bytes.subarray(0, count), 0)) || count,
      bytes.length,
    );

    for (const length of [0, -1, -2, -3, 1, 2, 3].map((change) => size + change)) {
      if (size && length <= 0) continue;
      const piece = stream.peek(length).subarray(0, length);
      const text = this.encoding.decode(piece);
      if (text === undefined) continue;
      stream.skip(piece.length);
      this.line += countLines(text, false);
      return text;
    }
    throw this.#invalid(0);
  }

  /**
   * Makes the window start at `at` and reach further than before. At the end it returns false.
   *
   * @throws UnexpectedValueException if the next line is not valid in the encoding.
   * @throws OverflowException if what it holds and the next line are over the limit.
   */
  extend(): boolean {
    const stream = this.#stream;
    this.#sync();
    if (!this.#ahead) stream.skip(this.#markLength());
    this.#finishBreak();

    const held = this.#ahead;
    const [bytes, wanted] = this.#nextLines(held);
    if (wanted <= held) return false;

    let end = wanted;
    let text = this.encoding.decode(bytes.subarray(0, end));
    if (text === undefined && this.encoding.reconsider?.(stream)) return this.extend();
    if (text === undefined) {
      // The lines before the bad one can still be read.
      end = this.#validPrefix(bytes.subarray(0, end), held);
      text = this.encoding.decode(bytes.subarray(0, end))!;
      if (end === held) throw this.#invalid(countLines(text, this.breaksAtCr));
    }
    this.#show(text, end);
    this.#windowSize = Math.min(this.#windowSize * 2, CHUNK / 2);
    return true;
  }

  /** The next `count` bytes, or all that are left, without reading past them. */
  upcoming(count: number): Uint8Array {
    this.#sync();
    this.#finishBreak();
    return this.#stream.peek(count).subarray(0, count);
  }

  /** Where reading has got to, for an error message. */
  place(linesAhead = 0): string {
    const where = this.line
      ? `line ${this.line + linesAhead}`
      : `the line after byte ${this.tell()}`;
    return `${where} of ${this.name}`;
  }

  #show(text: string, byteLength: number): void {
    this.text = text;
    this.window++;
    this.at = this.#synced = 0;
    this.#ahead = byteLength;
    this.#endsInCr = this.breaksAtCr && text.endsWith('\r');
  }

  /** Passes the second half of a CRLF that the end of the window has split. */
  #finishBreak(): void {
    if (!this.#endsInCr || this.#ahead) return;
    const { size } = unitOf(this.encoding);
    const next = this.#stream.peek(size);
    if (next.length >= size && this.#breakAt(next, 0) === LF) this.#stream.skip(size);
    this.#endsInCr = false;
  }

  /** The bytes ahead, and the end of the last whole line among them, which lies past `held`. */
  #nextLines(held: number): [bytes: Uint8Array, end: number] {
    const { size } = unitOf(this.encoding);
    for (let searched = held; ;) {
      if (searched > this.limit) throw this.#tooLong();
      const all = this.#stream.peek(searched + 1);
      if (all.length <= searched) return [all, all.length];

      const bytes = all.subarray(0, Math.max(this.#windowSize, searched * 2));
      const end = this.#lastBreak(bytes, Math.max(held, searched - (searched % size)));
      if (end) return [bytes, end];
      searched = bytes.length;
    }
  }

  /** The offset just past the last line break from `start` on, or 0. */
  #lastBreak(bytes: Uint8Array, start: number): number {
    const { size } = unitOf(this.encoding);
    if (size === 1) {
      const lineFeed = bytes.subarray(start).lastIndexOf(LF) + 1;
      const rest = bytes.subarray(start + lineFeed);
      const length = lineFeed + (this.breaksAtCr ? rest.lastIndexOf(CR) + 1 : 0);
      return length && start + length;
    }
    for (let i = bytes.length - (bytes.length % size) - size; i >= start; i -= size)
      if (this.#breakAt(bytes, i)) return i + size;
    return 0;
  }

  #validPrefix(bytes: Uint8Array, start: number): number {
    for (;;) {
      const end = this.#breakAfter(bytes, start) || bytes.length;
      if (end === start || this.encoding.decode(bytes.subarray(start, end)) === undefined)
        return start;
      start = end;
    }
  }

  /** The line break that the code unit at byte `i` is, or 0. */
  #breakAt(bytes: Uint8Array, i: number): number {
    let char = bytes[i];
    const { name } = this.encoding;
    if (name === 'utf-16le') char |= bytes[i + 1] << 8;
    else if (name === 'utf-16be') char = (char << 8) | bytes[i + 1];
    return char === LF || (char === CR && this.breaksAtCr) ? char : 0;
  }

  /** The offset just past the first line break from `start` on, or 0. */
  #breakAfter(bytes: Uint8Array, start: number): number {
    const { size } = unitOf(this.encoding);
    for (let i = start; i + size <= bytes.length; i += size)
      if (this.#breakAt(bytes, i)) return i + size;
    return 0;
  }

  /** How far ahead of the byte stream a line's end in the window is. It counts line breaks. */
  #byteOffset(index: number): number {
    if (index === this.text.length) return this.#ahead;
    if (this.#ahead === this.text.length - this.#synced) return index - this.#synced;
    const bytes = this.#stream.peek(this.#ahead);
    let offset = 0;
    for (let i = this.#synced; i < index; i++) {
      const char = this.text.charCodeAt(i);
      if (char === LF || (char === CR && this.breaksAtCr)) offset = this.#breakAfter(bytes, offset);
    }
    return offset;
  }

  #sync(): void {
    const offset = this.#byteOffset(this.at);
    this.#stream.skip(offset);
    this.#ahead -= offset;
    this.#synced = this.at;
  }

  /** Notes the file's byte-order mark, and gives its length if the stream is in front of it. */
  #markLength(): number {
    const stream = this.#stream;
    if (stream.position && (this.#marked || !stream.device.isSeekable)) return 0;

    let head = stream.peek(1);
    if (stream.position) {
      head = new Uint8Array(3);
      stream.device.read(head, 0);
    } else if (head[0] >= 0xef) {
      // Ask for more only if it can be a mark, or a terminal would wait for a third character.
      head = stream.peek(3);
    }

    const mark = markOf(head);
    // The mark decides, unless an encoding was chosen; of UTF-16 it still tells the byte order.
    const isHeeded = mark && (!this.chosen || (unitOf(this.chosen).size > 1 && mark.length === 2));
    this.#marked = isHeeded ? encodingFor(mark.name) : (this.chosen ?? encodingFor('utf-8'));
    return !stream.position && mark?.name === this.encoding.name ? mark.length : 0;
  }

  #invalid(linesAhead: number): Error {
    return new UnexpectedValueException(
      `The bytes on ${this.place(linesAhead)} are not valid ${this.encoding.name}: ` +
        'name the right one with the "encoding" option',
    );
  }

  #tooLong(): Error {
    return new OverflowException(
      `The record on ${this.place()} is over ${this.limit} bytes long: ` +
        'look for an unclosed quote, or raise the "maxRecordSize" option',
    );
  }
}

/** The number of line breaks in a text. */
export function countLines(text: string, breaksAtCr: boolean): number {
  let count = 0;
  for (let i = 0; i < text.length; i++) {
    const char = text.charCodeAt(i);
    if (char === LF || (breaksAtCr && char === CR && text.charCodeAt(i + 1) !== LF)) count++;
  }
  return count;
}
