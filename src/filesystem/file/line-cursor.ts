import { checkString } from '../../core/values/checks.js';
import { RuntimeException } from '../../exceptions/runtime-exception.js';
import { CsvParser } from '../csv/csv-parser.js';
import type { TextStream } from '../io/text-stream.js';

export const DROP_NEW_LINE = 1;
export const READ_AHEAD = 2;
export const SKIP_EMPTY = 4;
export const READ_CSV = 8;

type Element = string | string[];

/** A file's `getCurrentLine()`, through which a subclass can supply the lines. */
export interface LineHook {
  isOverridden(): boolean;
  read(): string;
}

const EMPTY_LINES = ['', '\n', '\r\n'];

/**
 * A file as a cursor over its lines or CSV records. As in PHP, an element is read when `current()`
 * asks for it, and the functions that read, such as `fgets`, move the cursor too.
 */
export class LineCursor {
  flags = 0;
  /** The most bytes in one line, or 0. What is over makes another line. */
  maxLineLength = 0;
  parser: CsvParser;
  #key = 0;
  #element: Element | undefined;
  /** The text of the last CSV record. The parser loses it when the file is used as bytes. */
  #recordText = '';
  /** Whether the element was handed out by a function such as `fgets`, rather than held for a loop. */
  #isHandedOut = false;
  readonly #isWriteOnly: boolean;
  readonly #hook: LineHook;
  /** While the hook runs, its own calls read the file itself. */
  #isInHook = false;

  constructor(
    readonly input: TextStream,
    hook: LineHook,
  ) {
    this.#hook = hook;
    this.#isWriteOnly = !input.bytes().access.reads;
    this.parser = new CsvParser(input, { separator: ',', enclosure: '"', escape: '' });
  }

  rewind(): void {
    this.input.seek(0);
    this.#key = 0;
    this.forget();
    this.#readAhead();
  }

  /** As in PHP, a file that cannot be read never reaches its end. */
  atEnd(): boolean {
    if (!this.#isWriteOnly) return this.input.atEnd();
    // A closed file still refuses.
    void this.input.bytes().device;
    return false;
  }

  /** It reads no element, so that `while (file.valid()) file.fgets()` misses none. */
  valid(): boolean {
    if (this.#element !== undefined && !this.#isHandedOut) return true;
    if (this.#element === undefined && !this.#isWriteOnly && !this.#usesHook()) this.#skipEmpty();
    return !this.atEnd();
  }

  current(): Element | undefined {
    if (this.#element !== undefined) return this.#element;
    if (this.#usesHook()) return this.#readThroughHook();
    this.#skipEmpty();
    this.#isHandedOut = false;
    return (this.#element =
      this.flags & READ_CSV ? this.#readRecord(this.parser) : this.#readLine());
  }

  /** The current element as text. */
  text(): string {
    const element = this.current() ?? '';
    return typeof element === 'string' ? element : this.#recordText;
  }

  key(): number {
    return this.#key;
  }

  next(): void {
    if (!this.#isWriteOnly) this.current();
    this.forget();
    this.#key++;
    this.#readAhead();
  }

  /** Past the end, the key is that of the last element. */
  seek(position: number): void {
    this.rewind();
    for (let i = 0; i < position; i++) {
      if (!this.valid()) {
        this.#key = Math.max(this.#key - 1, 0);
        return;
      }
      this.current();
      this.forget();
      // PHP leaves the counting to a hook's own reads, except for a last step that reads nothing.
      const endsUnread = i === position - 1 && !(this.flags & READ_AHEAD);
      if (endsUnread || !this.#usesHook()) this.#key++;
      this.#readAhead();
    }
  }

  forget(): void {
    this.#element = undefined;
  }

  /** `fgets` and `fscanf`, which differ in whether the key moves on from the line just read. */
  takeLine(countsAtOnce: boolean): string {
    const line = this.#readLine();
    if (line === undefined) {
      throw new RuntimeException(`Cannot read from file ${this.input.name}: it has no more lines`);
    }
    this.#markHandedOut(line, countsAtOnce);
    return line;
  }

  /** `fgetcsv`. */
  takeRecord(parser: CsvParser): string[] | undefined {
    for (;;) {
      const fields = this.#readRecord(parser);
      if (!fields) return void this.forget();
      this.#markHandedOut(this.flags & READ_CSV ? fields : this.#trimmed(this.#recordText), false);
      if (fields.length || !(this.flags & SKIP_EMPTY)) return fields;
    }
  }

  /** `fgetc`. */
  takeChar(): string | undefined {
    const char = this.input.readChars(1);
    this.forget();
    if (char === '\n') this.#key++;
    return char || undefined;
  }

  #readAhead(): void {
    if (this.flags & READ_AHEAD && !this.#isWriteOnly) this.current();
  }

  #usesHook(): boolean {
    return !(this.flags & READ_CSV) && !this.#isInHook && this.#hook.isOverridden();
  }

  /** `SKIP_EMPTY` goes by what the hook gives, not by what is in the file. */
  #readThroughHook(): string | undefined {
    while (!this.atEnd()) {
      const line = this.#callHook();
      // As in PHP, taking the place of a line that the hook has read counts as a step.
      if (this.#element !== undefined) this.#key++;
      this.forget();
      if (this.flags & SKIP_EMPTY && EMPTY_LINES.includes(line)) continue;
      this.#isHandedOut = false;
      this.#element = line;
      return line;
    }
    return undefined;
  }

  #callHook(): string {
    this.#isInHook = true;
    try {
      return checkString('The result of getCurrentLine()', this.#hook.read());
    } finally {
      this.#isInHook = false;
    }
  }

  #markHandedOut(element: Element, countsAtOnce: boolean): void {
    if (countsAtOnce || this.#element !== undefined) this.#key++;
    this.#element = element;
    this.#isHandedOut = true;
  }

  #readRecord(parser: CsvParser): string[] | undefined {
    const fields = parser.read();
    if (fields) this.#recordText = parser.raw();
    return fields;
  }

  #readLine(): string | undefined {
    const { input, maxLineLength } = this;
    const line = maxLineLength ? input.readChars(maxLineLength, true) : input.readLine();
    return line ? this.#trimmed(line) : undefined;
  }

  #trimmed(line: string): string {
    if (!(this.flags & DROP_NEW_LINE) || !line.endsWith('\n')) return line;
    return line.slice(0, line.endsWith('\r\n') ? -2 : -1);
  }

  #skipEmpty(): void {
    if (!(this.flags & SKIP_EMPTY)) return;
    const { input } = this;
    while (input.at < input.text.length || input.extend()) {
      if (!input.text.startsWith('\n', input.at) && !input.text.startsWith('\r\n', input.at))
        return;
      input.readLine();
      // PHP's key counts a skipped record, but not a skipped line.
      if (this.flags & READ_CSV) this.#key++;
    }
  }
}
