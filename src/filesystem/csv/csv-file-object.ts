import { AbstractIterator } from '../../core/abstract-iterator.js';
import { INSPECT } from '../../core/container/print.js';
import { DISPOSE } from '../../core/dispose.js';
import type { Traversable } from '../../core/interfaces.js';
import { valuesOf } from '../../core/loop/loop.js';
import { openCursor } from '../../core/loop/to-cursor.js';
import { STATE } from '../../core/state.js';
import { wrongType } from '../../core/values/describe.js';
import { OPENED, SplFileObject } from '../file/spl-file-object.js';
import type { ByteStream } from '../io/byte-stream.js';
import { encodingFor } from '../io/encoding.js';
import { open } from '../io/open.js';
import { textSettings, TextStream } from '../io/text-stream.js';
import {
  checkOptions,
  guessDialect,
  streamOf,
  type CsvDialect,
  type CsvOptions,
  type Guessed,
} from './csv-dialect.js';
import { CsvReader, type CsvRow } from './csv-reader.js';
import { columnsOf, formatRow } from './csv-writer.js';
import { Utf8OrWindows } from './guess-encoding.js';

/**
 * A CSV file as people save it, as an iterator over rows keyed by the header. It works out the
 * encoding, the separator and where the header is; `getDialect()` tells what it found, and the
 * options overrule it. It streams, and it also writes rows.
 *
 * An ambiguous or broken file is an `UnexpectedValueException` that names the cause and the line.
 *
 * @example
 * ```ts
 * const prices = CsvFileObject.from('Price list\r\n\r\nitem;price\r\ntea;3,50\r\n');
 * [...prices]; // => [{ item: 'tea', price: '3,50' }]
 * prices.getDialect().headerLine; // => 3
 * ```
 */
export class CsvFileObject<Row = CsvRow> extends AbstractIterator<Row, number> {
  readonly #input: TextStream;
  readonly #dialect: Guessed;
  #options: CsvOptions;
  #columns: readonly string[];
  /** Whether the cursor is on the first row, so that a rewind has nothing to do. A pipe needs that. */
  #atStart = true;
  #reader: CsvReader | undefined;
  #row: CsvRow | undefined;
  #isLoaded = false;
  /** What reading the current row threw, so that asking again does not pass over the row. */
  #failure: unknown;
  #key = 0;
  /** Whether the file is known to have its header, and to end in a line break. */
  #isReadyToWrite = false;

  /** @param file A path, or an open file, such as an `AtomicTempFileObject`, to read from its start. */
  constructor(file: string | SplFileObject<unknown>, options: CsvOptions = {}) {
    super();
    checkOptions(options);
    if (file instanceof SplFileObject) options = { encoding: file[STATE].chosen?.name, ...options };
    this.#options = { ...options };
    const stream = (options as { [OPENED]?: ByteStream })[OPENED] ?? streamFor(file, options.mode);
    try {
      this.#dialect = guessDialect(stream, options);
      this.#input = new TextStream(stream, {
        ...textSettings(options),
        encoding: this.#dialect.encoding,
      });
      this.#input.breaksAtCr = true;
      if (stream.access.reads && !this.#input.atEnd()) this.#reader = this.#start();
      this.#columns = this.#reader?.columns ?? options.columns ?? [];
    } catch (error) {
      if (typeof file === 'string') stream.close();
      throw error;
    }
  }

  /** Reads text or bytes that are in memory. This also works in a browser. */
  static from<Row = CsvRow>(
    content: string | Uint8Array | ArrayBuffer,
    options: CsvOptions = {},
  ): CsvFileObject<Row> {
    const isText = typeof content === 'string';
    const stream = streamOf(
      isText ? encodingFor('utf-8').encode(content) : bytesOf(content),
      'the CSV data',
    );
    const own = {
      ...checkOptions(options),
      ...(isText && { encoding: 'utf-8' }),
      [OPENED]: stream,
    };
    return new this<Row>('', own);
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name}(${JSON.stringify(this.#input.name)})`;
  }

  /** The names of the columns. */
  getColumns(): string[] {
    return [...this.#columns];
  }

  /** How the file is written. To be sure of the encoding, this may read the whole file once. */
  getDialect(): CsvDialect {
    this.#settleEncoding();
    return { ...this.#dialect, encoding: this.#dialect.encoding.name };
  }

  /** The line of the file on which the current row begins, from 1. */
  getLine(): number | undefined {
    return this.#load() && this.#reader!.line;
  }

  rewind(): void {
    if (!this.#atStart) {
      this.#input.seek(0);
      this.#reader = this.#start();
      this.#unload();
    }
    this.#atStart = true;
    this.#key = 0;
  }

  valid(): boolean {
    return this.#load() !== undefined;
  }

  current(): Row {
    return this.#load() as Row;
  }

  /** The number of the row, from 0. */
  key(): number {
    return this.#key;
  }

  /** After `valid()` has thrown for a row with too many fields, this moves past that row. */
  next(): void {
    if (!this.#failure) this.#load();
    this.#unload();
    this.#key++;
  }

  /**
   * Adds a row at the end: an object by column name, or an array. A new file gets its header first,
   * from the `columns` option or else from this row's keys. The cursor ends up past the end.
   *
   * @throws InvalidArgumentException if the row has a value for which there is no column.
   */
  writeRow(row: object): void {
    this.#write(this.#columns.length ? this.#columns : columnsOf(row), row);
  }

  /** Adds every row of a source. Even with none, a new file gets its header, if that is known. */
  writeRows(rows: Traversable<object>): void {
    // A row cannot tell the order of names such as "2025", which JavaScript puts first.
    if (!this.#columns.length && rows instanceof CsvFileObject) this.#write(rows.getColumns());
    for (const row of valuesOf(openCursor(rows))) this.writeRow(row);
    this.#write(this.#columns);
  }

  /** Closes the file, also if it was given open. */
  close(): void {
    this.#unload();
    this.#input.bytes().close();
  }

  /** Closes the file, at the end of a `using` block. */
  [DISPOSE](): void {
    this.close();
  }

  /** Writes whatever the file still lacks, and then the row, if there is one. */
  #write(columns: readonly string[], ...rows: object[]): void {
    if (!columns.length && !rows.length) return;
    const dialect = this.#dialect;
    const { escapeFormulas = true } = this.#options;
    const text = rows.map((row) => formatRow(row, columns, dialect, escapeFormulas)).join('');

    const stream = this.#input.bytes();
    const size = stream.device.isSeekable ? stream.device.stat().size : stream.position;
    const needsHeader = !this.#isReadyToWrite && !(this.#reader && this.#columns.length);
    let opening = '';
    if (!this.#isReadyToWrite) {
      this.#settleEncoding();
      const hasMark = dialect.bom && dialect.encoding.name.startsWith('utf');
      if (size ? !this.#endsInBreak(size) : hasMark) opening = size ? dialect.eol : '\uFEFF';
      if (needsHeader) opening += formatRow(columns, columns, dialect, escapeFormulas);
    }

    const bytes = dialect.encoding.encode(opening + text);
    const { position } = stream;
    stream.seek(size);
    try {
      stream.write(bytes);
    } catch (error) {
      stream.seek(position);
      throw error;
    }
    if (needsHeader) this.#options = { ...this.#options, columns, headerLine: dialect.headerLine };
    this.#columns = columns;
    this.#isReadyToWrite = true;
    this.#unload();
  }

  #start(): CsvReader {
    return new CsvReader(this.#input, this.#dialect, this.#options);
  }

  #load(): CsvRow | undefined {
    if (this.#failure) throw this.#failure;
    if (this.#isLoaded) return this.#row;
    try {
      this.#row = this.#reader?.read();
    } catch (error) {
      this.#failure = error;
      throw error;
    }
    this.#isLoaded = true;
    return this.#row;
  }

  #unload(): void {
    this.#isLoaded = this.#atStart = false;
    this.#row = this.#failure = undefined;
  }

  #settleEncoding(): void {
    const { encoding } = this.#dialect;
    const stream = this.#input.bytes();
    if (encoding instanceof Utf8OrWindows && stream.access.reads && !stream.isClosed)
      encoding.settle(stream.device);
  }

  /** Whether the file's last character is a line break or a byte-order mark. */
  #endsInBreak(size: number): boolean {
    const tail = new Uint8Array(Math.min(size, 3));
    this.#input.bytes().device.read(tail, size - tail.length);
    const { encoding } = this.#dialect;
    return ['\n', '\r', ...(encoding.name.startsWith('utf') ? ['\uFEFF'] : [])].some((char) => {
      const bytes = encoding.encode(char);
      return bytes.every((byte, i) => tail.at(i - bytes.length) === byte);
    });
  }
}

function streamFor(file: string | SplFileObject<unknown>, mode = 'r'): ByteStream {
  if (file instanceof SplFileObject) {
    file[STATE].seek(0);
    return file[STATE].bytes();
  }
  // Adding to a file takes reading its header.
  return open(file, /^[wacx]b?$/.test(mode) ? `${mode}+` : mode);
}

function bytesOf(content: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  // The tag, unlike `instanceof`, also holds for a buffer from another realm.
  if (content?.[Symbol.toStringTag] === 'ArrayBuffer') return new Uint8Array(content);
  throw wrongType('Content', 'a string or bytes', content);
}
