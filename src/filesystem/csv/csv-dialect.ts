import { textCodec } from '../../core/text-codecs.js';
import { checkRange } from '../../core/values/checks.js';
import { wrongType } from '../../core/values/describe.js';
import { ByteStream, CHUNK } from '../io/byte-stream.js';
import { encodingFor, markOf, unitOf, type Encoding } from '../io/encoding.js';
import { TempDevice } from '../io/temp-device.js';
import { textSettings, TextStream, type TextOptions } from '../io/text-stream.js';
import { csvControl, CsvParser } from './csv-parser.js';
import { guessEncoding } from './guess-encoding.js';
import { guessLayout, type Sample } from './guess-layout.js';

/** How a CSV file is written. Each of these is guessed, unless it is given as an option. */
export interface CsvDialect {
  /** The WHATWG name, such as `utf-8`, `utf-16le` or `windows-1252`. */
  encoding: string;
  /** Whether the file begins with a byte-order mark. */
  bom: boolean;
  separator: string;
  enclosure: string;
  /** The line break that is written. Reading takes LF, CRLF and CR alike. */
  eol: string;
  /** The line that the header is on, from 1. What is above it is ignored. */
  headerLine: number;
}

/** The options of a `CsvFileObject`. */
export interface CsvOptions extends TextOptions, Partial<CsvDialect> {
  /** As for `fopen`. The default is `r`; `w` starts a file, and `a` adds to one. */
  mode?: string;
  /**
   * The names of the columns. A new file gets them as its header. In a file with content, they
   * stand in for the header on `headerLine`; without that option, the file has no header.
   */
  columns?: readonly string[];
  /** Keep a cell that a spreadsheet would run as a formula as text. The default is true. */
  escapeFormulas?: boolean;
}

/** A dialect whose encoding is ready to use. */
export type Guessed = Omit<CsvDialect, 'encoding'> & { encoding: Encoding };

const SEPARATORS = [',', ';', '\t'];
const SAMPLE_SIZE = 200;

/** Checks the options, so that a bad one cannot truncate a file. */
export function checkOptions(options: CsvOptions): CsvOptions {
  if (typeof options !== 'object' || !options) throw wrongType('Options', 'an object', options);
  const { separator = ',', enclosure = '"', eol = '\n', headerLine = 1, columns = [] } = options;
  textSettings(options);
  csvControl(separator, enclosure, '');
  checkRange('headerLine', headerLine, 1);
  if (!['\n', '\r\n', '\r'].includes(eol)) throw wrongType('eol', 'LF, CRLF or CR', eol);
  if (
    !Array.isArray(columns) ||
    new Set(columns).size < columns.length ||
    columns.some((name) => typeof name !== 'string')
  ) {
    throw wrongType('columns', 'an array of different strings', columns);
  }
  return options;
}

/** Works out a dialect from the start of a stream, which it only peeks at. */
export function guessDialect(stream: ByteStream, options: CsvOptions): Guessed {
  const head = stream.access.reads ? stream.peek(CHUNK).subarray(0, CHUNK) : new Uint8Array();
  const chosen = options.encoding ? encodingFor(options.encoding) : undefined;
  const isMarkedWide = chosen && unitOf(chosen).size > 1 && markOf(head)?.length === 2;
  const encoding = chosen && !isMarkedWide ? chosen : guessEncoding(head, stream.name);
  const { enclosure = '"' } = options;

  // Only the shape matters here, so a character that is damaged or cut off does no harm.
  const isWide = unitOf(encoding).size > 1;
  let text = new (textCodec('TextDecoder'))(isWide ? encoding.name : 'utf-8').decode(head);
  const lastBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
  if (head.length === CHUNK && lastBreak > 0) text = text.slice(0, lastBreak);

  // Excel names the separator on a first line of its own.
  const [hintLine, hint] = /^"?sep=([^\r\n])"?[,;\t]*(?=[\r\n]|$)/i.exec(text) ?? [];
  const known = options.separator ?? hint;
  const body = text.slice(hintLine?.length);
  const separators = known ? [known] : SEPARATORS;
  const samples = new Map(separators.map((one) => [one, sample(body, one, enclosure)]));
  const firstLine = options.headerLine ?? (options.columns && 1);
  const layout = guessLayout(samples, stream.name, firstLine);

  const unquoted = text
    .split(enclosure)
    .filter((_, i) => i % 2 === 0)
    .join('');
  return {
    encoding,
    bom: options.bom ?? (head.length ? markOf(head) !== undefined : isWide),
    separator: layout.separator,
    enclosure,
    eol: options.eol ?? /\r\n?|\n/.exec(unquoted)?.[0] ?? '\n',
    headerLine: options.headerLine ?? Math.max(layout.headerLine, hint ? 2 : 1),
  };
}

/** A stream in memory that holds these bytes. */
export function streamOf(bytes: Uint8Array, name: string): ByteStream {
  const device = new TempDevice(name);
  device.write(bytes, 0);
  return new ByteStream(device, { reads: true, writes: true, appends: true });
}

function sample(text: string, separator: string, enclosure: string): Sample[] {
  const input = new TextStream(
    streamOf(encodingFor('utf-8').encode(text), 'sample'),
    textSettings(),
  );
  input.breaksAtCr = true;
  const parser = new CsvParser(input, { separator, enclosure, escape: '' });
  const rows: Sample[] = [];
  while (rows.length < SAMPLE_SIZE) {
    const { line } = input;
    const fields = parser.read();
    if (!fields) break;
    // A long run of empty rows counts as one, so that it cannot fill the sample.
    if (!fields.length && rows.at(-1)?.fields.length === 0) continue;
    rows.push({ fields, line, isIrregular: parser.isIrregular });
  }
  return rows;
}
