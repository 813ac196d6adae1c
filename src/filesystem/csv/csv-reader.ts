import { describe } from '../../core/values/describe.js';
import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import type { TextStream } from '../io/text-stream.js';
import type { CsvOptions, Guessed } from './csv-dialect.js';
import { CsvParser } from './csv-parser.js';

/** A row of a CSV file: each column's text, by its name. */
export type CsvRow = Record<string, string>;

/** Reads a CSV file's header, and then its rows as objects. */
export class CsvReader {
  columns: readonly string[] = [];
  /** The line on which the last row began. */
  line = 0;
  readonly #input: TextStream;
  readonly #parser: CsvParser;
  /** A row of empty cells. A copy has every column as its own property, even `__proto__`. */
  #blank: CsvRow = {};
  /** A file that was written with these columns has them for its first row. */
  #mayMeetHeader: boolean;

  /** Reads up to the first row, from the start of `input`. */
  constructor(input: TextStream, dialect: Guessed, { columns, headerLine }: CsvOptions) {
    const { separator, enclosure } = dialect;
    this.#input = input;
    this.#parser = new CsvParser(input, { separator, enclosure, escape: '' }, true);

    // A title is not CSV, and may well have a stray quote in it.
    const titles = new CsvParser(input, { separator, enclosure: '\0', escape: '' });
    while (input.line < dialect.headerLine && titles.read());

    this.#mayMeetHeader = !!columns && !headerLine;
    const header = this.#mayMeetHeader ? undefined : this.#readFields();
    this.columns = columns ?? this.#namesOf(header ?? []);
    this.#blank = Object.fromEntries(this.columns.map((name) => [name, '']));
  }

  /** The next row that is not empty. Cells missing from its end are empty strings. */
  read(): CsvRow | undefined {
    const { columns } = this;
    let fields = this.#readFields();
    if (this.#mayMeetHeader && columns.every((name, i) => fields?.[i] === name))
      fields = this.#readFields();
    this.#mayMeetHeader = false;
    if (!fields) return undefined;
    if (fields.length > columns.length && fields.slice(columns.length).some(hasText)) {
      throw this.#fault(
        `A row has ${fields.length} fields, but the header has ${columns.length}`,
        'look for a missing quote, or set the "separator" or "headerLine" option',
      );
    }

    const row = { ...this.#blank };
    const count = Math.min(fields.length, columns.length);
    for (let i = 0; i < count; i++) row[columns[i]] = fields[i];
    return row;
  }

  #readFields(): string[] | undefined {
    const parser = this.#parser;
    for (;;) {
      this.line = this.#input.line;
      const fields = parser.read();
      if (fields && parser.isIrregular && this.#input.line > this.line + 1) {
        // A quote was left open, and the next quote in the file has been taken for its end.
        throw this.#fault('Unclosed quote: a field runs on into later rows', 'close or double it');
      }
      if (fields && parser.isIrregular) {
        throw this.#fault(
          'A field goes on after its closing quote',
          'double each quote within a field',
        );
      }
      if (!fields || fields.some(hasText) || this.#isEmptyOnPurpose(fields)) return fields;
    }
  }

  /** Quotes tell a row of blank cells from a gap, unless a program has simply quoted everything. */
  #isEmptyOnPurpose(fields: string[]): boolean {
    const quotes = this.#parser.raw().split(this.#parser.control.enclosure).length - 1;
    return (
      quotes > 0 && (fields.length === 1 || quotes < fields.length * 2 || fields.some(Boolean))
    );
  }

  #namesOf(header: string[]): string[] {
    const names = header.map((name) => name.trim());
    // Spreadsheets pad rows with separators.
    while (names.at(-1) === '') names.pop();
    const seen = new Set<string>();
    for (const name of names) {
      if (seen.has(name)) {
        throw this.#fault(
          `The header repeats the name ${describe(name)}`,
          'rename one, or set the "columns" and "headerLine" options',
        );
      }
      seen.add(name);
    }
    return names;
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
