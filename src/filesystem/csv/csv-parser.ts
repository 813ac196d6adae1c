import { describe } from '../../core/values/describe.js';
import { OverflowException } from '../../exceptions/overflow-exception.js';
import { ValueError } from '../../exceptions/value-error.js';
import { countLines, CR, LF, type TextStream } from '../io/text-stream.js';
import { Escapes } from './escapes.js';
import { TextBuilder } from './text-builder.js';

/** The most fields in a record: 64 times a spreadsheet's columns. Each takes memory, even if empty. */
const MAX_FIELDS = 2 ** 20;

/** The characters that give a CSV file its shape. An empty `escape` means that there is none. */
export interface CsvControl {
  separator: string;
  enclosure: string;
  escape: string;
}

/** What it takes to split a table's text into records. */
export interface Syntax {
  separator: string;
  enclosure: string;
  escape?: string | undefined;
  keepEscapes?: boolean | undefined;
  comment?: string | undefined;
}

/** What a parser reads: a window of whole lines, which it can ask to have extended. */
export type CsvText = Pick<
  TextStream,
  'text' | 'window' | 'at' | 'line' | 'breaksAtCr' | 'extend' | 'accept' | 'place'
>;

/** A parser for a table. Unless it is to keep them as `fgetcsv` does, it takes escapes out. */
export function parserFor(
  input: CsvText,
  { separator, enclosure, escape = '', keepEscapes }: Syntax,
): CsvParser {
  const control = { separator, enclosure, escape: escape === enclosure ? '' : escape };
  return new CsvParser(
    input,
    control,
    control.escape && !keepEscapes ? new Escapes(control) : undefined,
  );
}

/** @throws ValueError unless each is one character, and no line break. */
export function csvControl(separator: string, enclosure: string, escape: string): CsvControl {
  const control = { separator, enclosure, escape };
  for (const [role, char] of Object.entries(control)) {
    if (role === 'escape' && char === '') continue;
    if (typeof char !== 'string' || char.length !== 1 || char === '\n' || char === '\r') {
      throw new ValueError(`The ${role} must be a single character, got ${describe(char)}`);
    }
  }
  return control;
}

/**
 * Finds a character with `indexOf`, which is far quicker than a loop. It remembers its answer, or a
 * character that never comes would be searched for to the end of the text again and again.
 */
class Finder {
  #found = -1;

  constructor(readonly char: string) {}

  /** Its next index from `from` on, or the length of the text. `from` must not go back. */
  next(text: string, from: number): number {
    if (this.#found < from) this.#found = text.indexOf(this.char, from);
    if (this.#found < 0) this.#found = text.length;
    return this.#found;
  }

  reset(): void {
    this.#found = -1;
  }
}

/** Splits a stream's text into records, as PHP's `fgetcsv` does. */
export class CsvParser {
  /** The index in the stream's window at which the last record began. */
  start = 0;
  /** Whether the last record had a quote that CSV's rules do not allow. */
  isIrregular = false;
  /** The line on which the last record opened a quote that never ends, counted from its own, or -1. */
  unclosedOn = -1;
  readonly #input: CsvText;
  readonly #separator: number;
  readonly #enclosure: number;
  readonly #escape: number;
  readonly #escapes: Escapes | undefined;
  readonly #separators: Finder;
  readonly #lineFeeds = new Finder('\n');
  readonly #returns = new Finder('\r');
  /** The text of the last quoted field. */
  #field = '';
  readonly #pieces = new TextBuilder();
  #lines = 0;
  /** The window that the finders have been searching. */
  #window = -1;

  constructor(
    input: CsvText,
    readonly control: CsvControl,
    escapes?: Escapes,
  ) {
    this.#input = input;
    this.#separator = control.separator.charCodeAt(0);
    this.#enclosure = control.enclosure ? control.enclosure.charCodeAt(0) : -1;
    this.#escape =
      control.escape && control.escape !== control.enclosure ? control.escape.charCodeAt(0) : -1;
    this.#escapes = escapes;
    this.#separators = new Finder(control.separator);
  }

  /** The fields of the next record, none for a blank line, or `undefined` at the end. */
  read(): string[] | undefined {
    const input = this.#input;
    if (input.at === input.text.length && !input.extend()) return undefined;
    let fields = this.#parse(false);
    // A quoted field has run past the window. Each new window is twice as long, so this is linear.
    while (!fields) fields = this.#parse(!input.extend());
    return fields;
  }

  /** Passes over a line, whatever quotes it has. At the end it returns false. */
  skipLine(): boolean {
    const input = this.#input;
    if (input.at === input.text.length && !input.extend()) return false;
    this.#resetFinders();
    input.accept(this.#pastBreak(input.text, this.#lineEnd(input.text, input.at)), 1);
    this.#window = input.window;
    return true;
  }

  /** Passes over lines for as long as they begin with `prefix`. */
  skipComments(prefix: string): void {
    const input = this.#input;
    while (input.at < input.text.length || input.extend()) {
      if (!input.text.startsWith(prefix, input.at)) return;
      this.skipLine();
    }
  }

  /** The last record as it stands in the file. */
  raw(): string {
    return this.#input.text.slice(this.start, this.#input.at);
  }

  /**
   * For the last record, if its fields are blank: quotes tell a row of blank cells from a gap, unless
   * a program has simply quoted everything.
   */
  isEmptyOnPurpose(fields: string[]): boolean {
    const { enclosure } = this.control;
    const quotes = enclosure && fields.length ? this.raw().split(enclosure).length - 1 : 0;
    return (
      quotes > 0 && (fields.length === 1 || quotes < fields.length * 2 || fields.some(Boolean))
    );
  }

  #parse(isAll: boolean): string[] | undefined {
    const input = this.#input;
    const { text } = input;
    const { length } = text;
    const separators = this.#separators;
    let lineEnd = -1;
    const fields: string[] = [];
    let i = input.at;
    this.start = i;
    this.#resetFinders();
    this.#lines = 1;
    this.isIrregular = false;
    this.unclosedOn = -1;

    for (;;) {
      let quoted: string | undefined;
      const opening = i < length ? this.#openingQuote(text, i) : -1;
      if (opening >= 0) {
        i = this.#readQuoted(text, opening + 1, isAll);
        if (i < 0) return undefined;
        quoted = this.#escapes ? this.#escapes.fromQuoted(this.#field) : this.#field;
      }

      const from = i;
      if (this.#escapes && quoted === undefined) {
        i = this.#escapes.pastLast(text, from);
        // An escaped line break may be the last thing in the window.
        if (i === length && i > from && !isAll) return undefined;
        this.#lines += countLines(text.slice(from, i), true);
      }
      if (i > lineEnd) lineEnd = this.#lineEnd(text, i);
      i = Math.min(separators.next(text, i), lineEnd);
      const isLast = i === lineEnd;
      let to = i;
      const endsInCr = to > from && text.charCodeAt(to - 1) === CR && !this.#escapes;
      if (endsInCr && (isLast || quoted === undefined)) to--;

      if (quoted !== undefined) {
        if (to > from && text.slice(from, to).trim()) this.isIrregular = true;
        fields.push(to > from ? quoted + text.slice(from, to) : quoted);
      } else if (!isLast || to > this.start) {
        const field = text.slice(from, to);
        fields.push(this.#escapes ? this.#escapes.fromBare(field) : field);
      }

      if (!isLast) {
        if (fields.length === MAX_FIELDS) throw this.#tooWide();
        i++;
        continue;
      }
      input.accept(this.#pastBreak(text, i), this.#lines);
      this.#window = input.window;
      return fields;
    }
  }

  /** The finders' answers hold only if this record follows the last, in the same window. */
  #resetFinders(): void {
    if (this.#window !== this.#input.window) {
      for (const finder of [this.#separators, this.#lineFeeds, this.#returns]) finder.reset();
    }
    this.#window = -1;
  }

  #tooWide(): Error {
    return new OverflowException(
      `The record on ${this.#input.place()} has over ${MAX_FIELDS} fields: ` +
        'check the separator and the line breaks',
    );
  }

  /** The index after the line break at `i`. */
  #pastBreak(text: string, i: number): number {
    if (i + 1 >= text.length) return text.length;
    return text.charCodeAt(i) === CR && text.charCodeAt(i + 1) === LF ? i + 2 : i + 1;
  }

  #lineEnd(text: string, from: number): number {
    const end = this.#lineFeeds.next(text, from);
    return this.#input.breaksAtCr ? Math.min(end, this.#returns.next(text, from)) : end;
  }

  /** The index of the quote that opens the field at `i`, after any blanks, or -1. */
  #openingQuote(text: string, i: number): number {
    let char = text.charCodeAt(i);
    while (char <= 32 && char !== this.#separator && this.#isBlank(char)) {
      i++;
      char = text.charCodeAt(i);
    }
    return char === this.#enclosure ? i : -1;
  }

  #isBlank(char: number): boolean {
    return (
      char === 32 ||
      (char >= 9 && char <= CR && char !== LF && !(char === CR && this.#input.breaksAtCr))
    );
  }

  /** Reads a quoted field into `#field`, and returns the index past it, or -1 if it needs more text. */
  #readQuoted(text: string, from: number, isAll: boolean): number {
    const { length } = text;
    const enclosure = this.#enclosure;
    const escape = this.#escape;
    const pieces = this.#pieces;
    let hasBreak = false;
    for (let i = from; i < length; i++) {
      const char = text.charCodeAt(i);
      if (char === enclosure) {
        pieces.add(text.slice(from, i));
        i++;
        from = i;
        // Of a doubled quote, the second starts the next piece.
        if (i < length && text.charCodeAt(i) === enclosure) continue;
        this.#field = pieces.take();
        if (hasBreak) this.#lines += countLines(this.#field, this.#input.breaksAtCr);
        return i;
      }
      if (char <= CR) hasBreak = true;
      else if (char === escape) {
        // The next character is passed over, and it may be a line break.
        i++;
        hasBreak = true;
      }
    }

    const field = pieces.take();
    if (!isAll) return -1;
    // As in PHP, it runs to the end of the file.
    this.unclosedOn = this.#lines - 1;
    this.isIrregular = true;
    this.#field = field + text.slice(from);
    this.#lines += countLines(this.#field, this.#input.breaksAtCr);
    return length;
  }
}
