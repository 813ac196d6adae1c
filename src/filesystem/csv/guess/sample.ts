import { textCodec } from '../../../core/text-codecs.js';
import { CHUNK } from '../../io/byte-stream.js';
import type { Encoding } from '../../io/encoding.js';
import { parserFor, type Syntax } from '../csv-parser.js';
import { WholeText } from '../whole-text.js';
import { isValue, kindOf, type CellKind } from './cell-kind.js';

/** The most rows that a guess looks at. They all come from the first `CHUNK` bytes. */
const SAMPLE_ROWS = 200;
/** The most rows of several cells that the notes above a table may have. */
export const MAX_NOTES = 50;

/** A row that is not empty. `a,,b,` has a `width` of 4 and a `reach` of 3, and 2 are `filled`. */
export class Row {
  readonly width: number;
  reach = 0;
  filled = 0;
  /** Whether empty rows set it apart from the row above. */
  followsGap: boolean;
  readonly #kinds: CellKind[] = [];
  #values: number[] | undefined;

  constructor(
    readonly fields: string[],
    readonly raw = '',
    readonly line = 0,
    readonly emptyRowsAbove = 0,
    readonly hasStrayQuote = false,
  ) {
    this.width = fields.length;
    this.followsGap = emptyRowsAbove > 0;
    for (let i = 0; i < fields.length; i++) {
      if (!fields[i].trim()) continue;
      this.filled++;
      this.reach = i + 1;
    }
  }

  cell(column: number): string {
    return this.fields[column]?.trim() ?? '';
  }

  kind(column: number): CellKind {
    return (this.#kinds[column] ??= kindOf(this.cell(column)));
  }

  /** The columns in which it has a number or a date. */
  get values(): number[] {
    this.#values ??= [...this.fields.keys()].filter((column) => isValue(this.kind(column)));
    return this.#values;
  }

  get hasValue(): boolean {
    return this.fields.some((_, column) => isValue(this.kind(column)));
  }

  /** Whether a space follows its last separator, as it does a comma in a sentence. */
  get isSpaced(): boolean {
    return this.reach > 1 && this.fields[this.reach - 1][0] === ' ';
  }
}

/** The start of the file called `name`, as one separator splits it. */
export interface Reading {
  name: string;
  separator: string;
  rows: Row[];
  /** The index of the header, and that of another row at which the table could begin, or -1. */
  header: number;
  rival: number;
}

/** The whole lines in the first `CHUNK` bytes. Only their shape matters, so damage does no harm. */
export function sampleText(bytes: Uint8Array, encoding: Encoding): string {
  const text = new (textCodec('TextDecoder'))(encoding.name).decode(bytes.subarray(0, CHUNK));
  if (bytes.length < CHUNK) return text;
  const lastBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
  return lastBreak > 0 ? text.slice(0, lastBreak) : text;
}

/** The first rows of a text, from line `firstLine` on. */
export function sampleRows(text: string, syntax: Syntax, firstLine = 1): Row[] {
  const input = new WholeText(text);
  const parser = parserFor(input, syntax);
  while (input.line < firstLine && parser.skipLine());

  const rows: Row[] = [];
  let emptyRows = 0;
  while (rows.length < SAMPLE_ROWS) {
    if (syntax.comment) parser.skipComments(syntax.comment);
    const { at, line } = input;
    const fields = parser.read();
    if (!fields) break;
    const row: Row = new Row(fields, parser.raw(), line, emptyRows, parser.isIrregular);
    const isEmpty = !row.filled && !parser.isEmptyOnPurpose(fields);
    emptyRows = isEmpty ? emptyRows + 1 : 0;
    if (!isEmpty) rows.push(row);
    // A stray quote, as in a title, must not swallow the lines below it.
    if (row.hasStrayQuote && input.line > line + 1 && rows.length < 20) {
      input.moveTo(at, line);
      parser.skipLine();
    }
  }
  return rows;
}

/** In a file that has an empty row after every other, only a larger gap sets rows apart. */
export function ignoreDoubleSpacing(rows: Row[]): void {
  const rest = rows.slice(1);
  if (rest.length < 3 || rows[0].filled < 2 || !rest.every((row) => row.followsGap)) return;
  for (const row of rest) row.followsGap = row.emptyRowsAbove > 1;
}
