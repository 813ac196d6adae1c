import { describe } from '../../core/values/describe.js';
import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import { CHUNK } from '../io/byte-stream.js';
import type { TextStream } from '../io/text-stream.js';
import { namesFor, setting } from './advice.js';
import { numbered, repeatedName } from './column-names.js';
import { syntaxOf, type CsvOptions, type Guessed } from './csv-dialect.js';
import { parserFor, type CsvParser } from './csv-parser.js';
import { hasEmptyName } from './quoting.js';
import { rowMaker, type CsvRow } from './row-maker.js';
import { sampleRows, sampleText } from './guess/sample.js';

const NO_COLUMNS = rowMaker([]);

/**
 * Reads a CSV file's header, and then its rows as objects. If the input throws because it has to
 * wait for bytes, the same call can be made again, and goes on from where it was.
 */
export class CsvReader {
  columns: readonly string[] = [];
  /** The line on which the last row began. */
  line = 0;
  readonly #input: TextStream;
  readonly #parser: CsvParser;
  readonly #dialect: Guessed;
  readonly #options: CsvOptions;
  #header: string[] | undefined;
  /** A name for each cell of the header. Unnamed ones at the end are columns only once in use. */
  #names: readonly string[] = [];
  #hasEmptyName = false;
  #makeRow = NO_COLUMNS;
  /** A file that was written with these columns has them for its first row. */
  #mayMeetHeader: boolean;

  constructor(input: TextStream, dialect: Guessed, options: CsvOptions) {
    this.#input = input;
    this.#parser = parserFor(input, syntaxOf(dialect, options));
    this.#dialect = dialect;
    this.#options = options;
    this.#mayMeetHeader = !!options.columns && !options.headerLine;
  }

  /** Reads up to the first row, from the start of the input. */
  start(): this {
    const { columns } = this.#options;
    // A title is not CSV, and may well have a stray quote in it.
    while (this.#input.line < this.#dialect.headerLine && this.#parser.skipLine());
    this.#header ??= this.#mayMeetHeader ? [] : this.#readHeader();
    const width = columns?.length ?? this.#widthOf(this.#header);
    this.#names = columns ?? this.#namesOf(this.#header);
    this.#setWidth(width);
    return this;
  }

  /** The next row that is not empty. Cells missing from its end are empty strings. */
  read(): CsvRow | undefined {
    const fields = this.#readFields();
    if (!fields) return undefined;
    if (this.#mayMeetHeader) {
      this.#mayMeetHeader = false;
      if (this.columns.every((name, i) => fields[i] === name)) return this.read();
    }
    if (fields.length > this.columns.length) this.#makeRoomFor(fields);
    return this.#makeRow(fields);
  }

  #readHeader(): string[] {
    const fields = this.#readFields();
    this.#hasEmptyName = !!fields && hasEmptyName({ fields, raw: this.#parser.raw() });
    return fields ?? [];
  }

  #readFields(): string[] | undefined {
    const parser = this.#parser;
    const { comment } = this.#options;
    for (;;) {
      if (comment) parser.skipComments(comment);
      this.line = this.#input.line;
      const fields = parser.read();
      if (!fields) return undefined;
      if (parser.isIrregular) throw this.#strayQuote();
      if (fields.some(hasText) || parser.isEmptyOnPurpose(fields)) return fields;
    }
  }

  #namesOf(header: string[]): string[] {
    const names = header.map((name) => name.trim());
    const repeat = this.#options.numberRepeats ? undefined : repeatedName(names);
    if (repeat === undefined) return numbered(names);
    throw this.#fault(
      `The header repeats the name ${describe(repeat)}`,
      `set ${setting({ numberRepeats: true })}, or rename them with "columns" and "headerLine"`,
    );
  }

  /** Spreadsheets pad rows with separators, so only the rows below tell where the columns end. */
  #widthOf(header: string[]): number {
    const named = header.findLastIndex(hasText) + 1;
    if (named === header.length || this.#hasEmptyName) return header.length;
    const text = sampleText(this.#input.upcoming(CHUNK), this.#dialect.encoding);
    const rows = sampleRows(text, syntaxOf(this.#dialect, this.#options));
    const reaches = rows.map((row) => row.reach).filter((reach) => reach <= header.length);
    return Math.max(named, ...reaches);
  }

  #setWidth(width: number): void {
    this.columns = this.#names.slice(0, width);
    this.#makeRow = rowMaker(this.columns);
  }

  #makeRoomFor(fields: string[]): void {
    const reach = fields.findLastIndex(hasText) + 1;
    if (reach <= this.columns.length) return;
    if (reach <= this.#names.length) return this.#setWidth(reach);
    const columns = namesFor(this.#names, reach);
    const { headerLine, remedy } = this.#dialect;
    const isHeadless = this.#options.columns && !this.#options.headerLine;
    throw this.#fault(
      `A row has ${fields.length} fields, but the header has ${this.columns.length}`,
      this.#escapeRemedy() ??
        remedy ??
        `look for a missing quote, or set ${setting(isHeadless ? { columns } : { columns, headerLine })}`,
    );
  }

  #strayQuote(): Error {
    const orTurnOff = `or turn quoting off with the option enclosure: ''`;
    const escape = this.#escapeRemedy();
    const { unclosedOn } = this.#parser;
    if (unclosedOn >= 0) {
      return new UnexpectedValueException(
        `Unclosed quote: the field that opens on line ${this.line + unclosedOn} of ` +
          `${this.#input.name} never ends: ${escape ?? `close it, ${orTurnOff}`}`,
      );
    }
    // A quote was left open, and the next quote in the file has been taken for its end.
    if (this.#input.line > this.line + 1) {
      return this.#fault(
        'Unclosed quote: a field runs on into later rows',
        escape ?? `close or double it, ${orTurnOff}`,
      );
    }
    return this.#fault(
      'A field goes on after its closing quote',
      escape ?? `double each quote within a field, ${orTurnOff}`,
    );
  }

  /** The way out, if the last record has a backslash before a quote. */
  #escapeRemedy(): string | undefined {
    const { enclosure, escape } = this.#parser.control;
    if (escape || !enclosure || !this.#parser.raw().includes(`\\${enclosure}`)) return undefined;
    return (
      `a backslash comes before a quote, so set ${setting({ escape: '\\' })} if the writer added it, ` +
      `as MySQL does, or ${setting({ escape: '\\', keepEscapes: true })} if it is data, as PHP's fputcsv writes it`
    );
  }

  #fault(what: string, remedy: string): Error {
    return new UnexpectedValueException(
      `${what}, on line ${this.line} of ${this.#input.name}: ${remedy}`,
    );
  }
}

function hasText(field: string): boolean {
  return field.trim() !== '';
}
