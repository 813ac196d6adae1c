import { textCodec } from '../../../core/text-codecs.js';
import { CHUNK } from '../../io/byte-stream.js';
import { encodingFor, type Encoding } from '../../io/encoding.js';
import { streamOf } from '../../io/memory-stream.js';
import { csvInput } from '../csv-input.js';
import { kindOf, type Kind } from './cell-kind.js';
import { CsvParser } from '../csv-parser.js';

/** The most rows that a guess looks at. They all come from the first `CHUNK` bytes. */
const SAMPLE_ROWS = 200;

/** What it takes to split text into records. */
export interface Syntax {
  separator: string;
  enclosure: string;
  comment?: string | undefined;
}

/** A row from the start of a file that is not empty, as one separator splits it. */
export class SampleRow {
  /** The fields, trimmed. */
  readonly cells: string[];
  /** How many cells have text. */
  readonly filled: number;
  /** How many cells there are, up to the last that has text. */
  readonly reach: number;
  #kinds: Kind[] | undefined;

  constructor(
    readonly fields: string[],
    readonly line: number,
    /** Whether an empty row comes before it. */
    readonly followsGap: boolean,
    /** Whether it has a misplaced quote. */
    readonly isIrregular: boolean,
  ) {
    this.cells = fields.map((field) => field.trim());
    this.filled = this.cells.filter(Boolean).length;
    this.reach = this.cells.findLastIndex(Boolean) + 1;
  }

  get width(): number {
    return this.cells.length;
  }

  get kinds(): Kind[] {
    return (this.#kinds ??= this.cells.map(kindOf));
  }

  /** Whether a space follows each separator, as it does a comma in a sentence. */
  get isSpaced(): boolean {
    return this.filled > 1 && this.fields.slice(1).every((field) => !field || field[0] === ' ');
  }
}

/** The whole lines in the first `CHUNK` bytes. Only their shape matters, so damage does no harm. */
export function sampleText(bytes: Uint8Array, encoding: Encoding): string {
  const text = new (textCodec('TextDecoder'))(encoding.name).decode(bytes.subarray(0, CHUNK));
  const lastBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
  return bytes.length >= CHUNK && lastBreak > 0 ? text.slice(0, lastBreak) : text;
}

/** The first rows of a text, from line `firstLine` on. */
export function sampleRows(text: string, syntax: Syntax, firstLine = 1): SampleRow[] {
  const { separator, enclosure, comment } = syntax;
  const utf8 = encodingFor('utf-8');
  const input = csvInput(streamOf(utf8.encode(text), 'the sample'), utf8);
  const parser = new CsvParser(input, { separator, enclosure, escape: '' });
  while (input.line < firstLine && parser.skipLine());

  const rows: SampleRow[] = [];
  let followsGap = false;
  while (rows.length < SAMPLE_ROWS) {
    if (comment) parser.skipComments(comment);
    const { line } = input;
    const fields = parser.read();
    if (!fields) break;
    // A stray quote, as in a title, must not swallow the lines below it.
    if (parser.isIrregular && input.line > line + 1 && rows.length < 20) {
      input.seek(0);
      while (input.line <= line && parser.skipLine());
    }
    const row: SampleRow = new SampleRow(fields, line, followsGap, parser.isIrregular);
    followsGap = !row.filled && (row.width === 1 || !parser.isEmptyOnPurpose(fields));
    if (row.filled) rows.push(row);
  }
  return rows;
}

/** How many of some items pass a test. */
export function countOf<T>(items: readonly T[], test: (item: T, i: number) => unknown): number {
  return items.filter(test).length;
}
