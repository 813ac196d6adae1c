import { checkOptions } from '../../core/values/check-options.js';
import { checkRange } from '../../core/values/checks.js';
import { wrongType } from '../../core/values/describe.js';
import { ValueError } from '../../exceptions/value-error.js';
import { CHUNK, type ByteStream } from '../io/byte-stream.js';
import { encodingFor, markOf, unitOf, type Encoding } from '../io/encoding.js';
import { CR, LF, textSettings, type TextOptions } from '../io/text-stream.js';
import { csvControl, type Syntax } from './csv-parser.js';
import { ENCODING_SAMPLE, guessEncoding } from './guess/guess-encoding.js';
import { guessLayout, type Layout } from './guess/guess-layout.js';
import { sampleText } from './guess/sample.js';

/** How a CSV file is written. Each of these is guessed, unless it is given as an option. */
export interface CsvDialect {
  /** The WHATWG name, such as `utf-8`, `utf-16le` or `windows-1252`. */
  encoding: string;
  /** Whether the file begins with a byte-order mark. */
  bom: boolean;
  separator: string;
  /** The quote. An empty string turns quoting off. */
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
  /** Skip the lines that begin with this text, such as `#`, except within a quoted field. */
  comment?: string;
  /**
   * The character before a quote that is part of a value, such as the backslash in `"5\" nail"`.
   * It is never guessed, and is for reading only.
   */
  escape?: string;
  /**
   * Leave the escape character in the values, as PHP's `fgetcsv` does. Use it for a file from
   * `fputcsv`, which adds none. Unless `escape` names another, that character is the backslash.
   */
  keepEscapes?: boolean;
  /** Read a header that repeats a name as `name`, `name_2` and so on, rather than refuse it. */
  numberRepeats?: boolean;
  /** Keep a cell that a spreadsheet would run as a formula as text. The default is true. */
  escapeFormulas?: boolean;
}

/** A dialect whose encoding is ready to use. */
export type Guessed = Omit<CsvDialect, 'encoding'> & Layout & { encoding: Encoding };

/** What it takes to split a file into records. */
export function syntaxOf(
  { separator, enclosure }: Pick<Guessed, 'separator' | 'enclosure'>,
  options: CsvOptions,
): Syntax {
  const { keepEscapes, comment } = options;
  return { separator, enclosure, escape: escapeOf(options), keepEscapes, comment };
}

function escapeOf({ escape, keepEscapes }: CsvOptions): string {
  return escape ?? (keepEscapes ? '\\' : '');
}

/** @throws ValueError if the options are for reading only. */
export function checkWritable(options: CsvOptions): void {
  if (!escapeOf(options)) return;
  throw new ValueError(
    `The "${options.escape ? 'escape' : 'keepEscapes'}" option is for reading only: ` +
      'write without it, which doubles quotes, or use fputcsv',
  );
}

/**
 * Other readers take `header: false` for a file that has none. To ignore it would lose a row.
 *
 * @throws ValueError if that is among the options, and `columns` is not.
 */
export function checkReadable(options: CsvOptions & { header?: unknown }): void {
  if (options.header !== false || options.columns) return;
  throw new ValueError(
    'There is no option "header: false": to read a file that has no header, name its columns ' +
      'in the "columns" option',
  );
}

/** Checks the options, so that a bad one cannot truncate a file. */
export function checkCsvOptions<O extends CsvOptions>(given: O | undefined): Partial<O> {
  const options: Partial<O> = checkOptions(given) ?? {};
  const { separator = ',', enclosure = '"', eol = '\n', headerLine = 1, columns = [] } = options;
  textSettings(options);
  csvControl(separator, enclosure === '' ? '"' : enclosure, escapeOf(options));
  if (escapeOf(options) === separator) throw new ValueError('The escape cannot be the separator');
  const { comment = '#', numberRepeats = false, keepEscapes = false } = options;
  if (typeof comment !== 'string' || !/^[^\r\n]+$/.test(comment))
    throw wrongType('comment', 'the text that begins a comment line', comment);
  if (typeof numberRepeats !== 'boolean')
    throw wrongType('numberRepeats', 'a boolean', numberRepeats);
  if (typeof keepEscapes !== 'boolean') throw wrongType('keepEscapes', 'a boolean', keepEscapes);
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

/**
 * Works out a dialect from the start of a stream, which it only peeks at.
 *
 * @param isLive Whether bytes have to be waited for. Then it takes no sample if the layout is given.
 */
export function guessDialect(stream: ByteStream, options: CsvOptions, isLive = false): Guessed {
  const { enclosure = '"', keepEscapes, comment, columns } = options;
  const firstLine = options.headerLine ?? (columns && 1);
  const size = isLive && options.separator && firstLine ? openingSize(stream, options) : CHUNK;
  const head = stream.access.reads ? stream.peek(size).subarray(0, size) : new Uint8Array();

  const chosen = options.encoding ? encodingFor(options.encoding) : undefined;
  const isMarkedWide = chosen && unitOf(chosen).size > 1 && markOf(head)?.length === 2;
  const encoding = chosen && !isMarkedWide ? chosen : guessEncoding(head, stream.name);
  const text = sampleText(head, encoding);

  // Excel names the separator on a first line of its own.
  const [hintLine, hint] = /^"?sep=([^\r\n])"?[,;\t]*(?=[\r\n]|$)/i.exec(text) ?? [];
  const layout = guessLayout(text.slice(hintLine?.length), stream.name, {
    separator: options.separator ?? hint,
    enclosure,
    escape: escapeOf(options),
    keepEscapes,
    comment,
    headerLine: firstLine,
    width: columns?.length,
  });

  return {
    encoding,
    bom: options.bom ?? (head.length ? markOf(head) !== undefined : unitOf(encoding).size > 1),
    separator: layout.separator,
    enclosure,
    eol: options.eol ?? firstBreak(text, enclosure),
    headerLine: options.headerLine ?? Math.max(layout.headerLine, hint ? 2 : 1),
    remedy: layout.remedy,
  };
}

/** The first line break outside quotes, or else LF. */
function firstBreak(text: string, enclosure: string): string {
  let isQuoted = false;
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char === enclosure) isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if (char === '\n') break;
    else if (char === '\r') return text[i + 1] === '\n' ? '\r\n' : char;
  }
  return '\n';
}

/** How many bytes it takes to see a byte-order mark, a `sep=` line, and UTF-16 without a mark. */
function openingSize(stream: ByteStream, { encoding }: CsvOptions): number {
  for (let size = 1; size < ENCODING_SAMPLE; size++) {
    const head = stream.peek(size).subarray(0, size);
    if (head.length < size) return size;
    if (head[size - 1] !== LF && head[size - 1] !== CR) continue;
    const name = encoding ? encodingFor(encoding).name : markOf(head)?.name;
    // In UTF-16LE, the second byte of the line break is still to come.
    if (name) return name.startsWith('utf-16') ? size + (size % 2) : size;
    if (size > 1 && !head.includes(0) && encodingFor('utf-8').decode(head)) return size;
  }
  return ENCODING_SAMPLE;
}
