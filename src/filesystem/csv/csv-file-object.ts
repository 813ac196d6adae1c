import { AbstractIterator } from '../../core/abstract-iterator.js';
import { INSPECT } from '../../core/container/print.js';
import { DISPOSE } from '../../core/dispose.js';
import type { Traversable } from '../../core/interfaces.js';
import { valuesOf } from '../../core/loop/loop.js';
import { openCursor } from '../../core/loop/to-cursor.js';
import { STATE } from '../../core/state.js';
import { unlessKey, type OrUndefined } from '../../core/values/check-options.js';
import { wrongType } from '../../core/values/describe.js';
import { OPENED, SplFileObject } from '../file/spl-file-object.js';
import type { ByteStream } from '../io/byte-stream.js';
import { encodingFor } from '../io/encoding.js';
import { streamOf } from '../io/memory-stream.js';
import { isOneWay, open } from '../io/open.js';
import type { TextStream } from '../io/text-stream.js';
import {
  checkCsvOptions,
  checkReadable,
  checkWritable,
  guessDialect,
  type CsvDialect,
  type CsvOptions,
  type Guessed,
} from './csv-dialect.js';
import { csvInput } from './csv-input.js';
import { CsvReader } from './csv-reader.js';
import { bytesOf, type CsvSource } from './csv-source.js';
import { CsvStream, type CsvStreamOptions } from './csv-stream.js';
import type { CsvTable } from './csv-table.js';
import { CsvWriter } from './csv-writer.js';
import { Utf8OrWindows } from './guess/guess-encoding.js';
import type { CsvRow } from './row-maker.js';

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
  readonly #writer: CsvWriter;
  #input: TextStream;
  #dialect: Guessed;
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

  /** @param file A path, or an open file, such as an `AtomicTempFileObject`, to read from its start. */
  constructor(file: string | SplFileObject<unknown>, options: OrUndefined<CsvOptions> = {}) {
    super();
    options = checkCsvOptions(options);
    if (/^[wacx]/.test(options.mode ?? 'r')) checkWritable(options);
    if (file instanceof SplFileObject)
      options = { ...options, encoding: options.encoding ?? file[STATE].chosen?.name };
    this.#options = { ...options };
    const stream = (options as { [OPENED]?: ByteStream })[OPENED] ?? streamFor(file, options.mode);
    try {
      if (!stream.access.writes) checkReadable(options);
      this.#dialect = guessDialect(stream, options);
      this.#input = this.#textOf(stream);
      if (stream.access.reads && !this.#input.atEnd()) this.#reader = this.#start();
      this.#columns = this.#reader?.columns ?? options.columns ?? [];
    } catch (error) {
      if (typeof file === 'string') stream.close();
      throw error;
    }
    this.#writer = new CsvWriter(
      { dialect: this.#dialect, options: this.#options, columns: this.#columns },
      () => this.#input.bytes(),
      (table) => this.#afterWrite(table),
    );
  }

  /** Reads text or bytes that are in memory. This also works in a browser. */
  static from<Row = CsvRow>(
    content: string | Uint8Array | ArrayBuffer,
    options: OrUndefined<CsvOptions> = {},
  ): CsvFileObject<Row> {
    const isText = typeof content === 'string';
    const bytes = isText ? encodingFor('utf-8').encode(content) : bytesOf(content);
    if (!bytes) throw wrongType('Content', 'a string or bytes', content);
    const stream = streamOf(bytes, 'the CSV data');
    const given = checkCsvOptions(optionsOfCallback(options, arguments.length, this));
    if (bytes.length) checkReadable(given);
    const own = {
      ...given,
      ...(isText && { encoding: 'utf-8' }),
      [OPENED]: stream,
    };
    // As a callback, the method is not called on its class.
    const Class = typeof this === 'function' ? this : CsvFileObject;
    return new Class<Row>('', own);
  }

  /**
   * Reads the rows of an upload or a download as it arrives, in constant memory. Leaving the loop
   * early cancels the source. This also works in a browser.
   *
   * @example
   * ```ts
   * const upload = new Blob(['tea;3,50\n']);
   * for await (const row of CsvFileObject.stream(upload, { columns: ['item', 'price'] })) {
   *   row.price; // => '3,50'
   * }
   * ```
   */
  static stream<const Column extends string = string>(
    source: CsvSource,
    options: OrUndefined<CsvStreamOptions<Column>> = {},
  ): AsyncIterableIterator<Record<Column, string>> {
    return new CsvStream(source, optionsOfCallback(options, arguments.length, this));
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
    const { encoding, bom, separator, enclosure, eol, headerLine } = this.#dialect;
    return { encoding: encoding.name, bom, separator, enclosure, eol, headerLine };
  }

  /** The line of the file on which the current row begins, from 1. */
  getLine(): number | undefined {
    return this.#load() && this.#reader!.line;
  }

  rewind(): void {
    this.#writer.flush();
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
   * @throws UnexpectedValueException if the file ends in an unclosed quote.
   */
  writeRow(row: object): void {
    this.#writer.write(row);
  }

  /**
   * Adds every row of a source. Even with none, a new file gets its header, if that is known. If a
   * row or the source throws, the rows before it are written.
   */
  writeRows(rows: Traversable<object>): void {
    // A row cannot tell the order of names such as "2025", which JavaScript puts first.
    if (!this.#columns.length && rows instanceof CsvFileObject) {
      this.#writer.writeHeader(rows.getColumns());
    }
    const writeEach = () => {
      for (const row of valuesOf(openCursor(rows))) this.writeRow(row);
    };
    // An override may count on its row being in the file once `super.writeRow` has returned.
    if (this.writeRow === CsvFileObject.prototype.writeRow) this.#writer.inBatches(writeEach);
    else writeEach();
    this.#writer.writeHeader();
  }

  /** Closes the file, also if it was given open. */
  close(): void {
    try {
      this.#writer.flush();
    } finally {
      this.#unload();
      this.#input.bytes().close();
    }
  }

  /** Closes the file, at the end of a `using` block. */
  [DISPOSE](): void {
    this.close();
  }

  /** Takes over what the writer has found or made of the file. */
  #afterWrite({ dialect, options, columns }: CsvTable): void {
    const isRecoded = dialect.encoding !== this.#dialect.encoding;
    this.#dialect = dialect;
    this.#options = options;
    this.#columns = columns;
    if (isRecoded) {
      this.#input = this.#textOf(this.#input.bytes());
      this.#reader = undefined;
    }
    this.#unload();
  }

  #textOf(stream: ByteStream): TextStream {
    return csvInput(stream, this.#dialect.encoding, this.#options);
  }

  #start(): CsvReader {
    return new CsvReader(this.#input, this.#dialect, this.#options).start();
  }

  #load(): CsvRow | undefined {
    if (this.#failure) throw this.#failure;
    if (this.#isLoaded) return this.#row;
    checkReadable(this.#options);
    try {
      this.#row = this.#reader?.read();
      // A value under an unnamed cell of the header adds a column.
      if (this.#row && this.#reader!.columns.length > this.#columns.length)
        this.#columns = this.#reader!.columns;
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
}

/**
 * Drops the index or key that a static method gets for its options when it is a callback. A query
 * passes no third argument, but then the key is a number or the method is detached from its class.
 */
function optionsOfCallback<O>(options: O, argumentCount: number, owner: unknown): O | undefined {
  const isKey =
    typeof options === 'number' || (typeof owner !== 'function' && typeof options === 'string');
  return isKey ? undefined : unlessKey(options, argumentCount);
}

function streamFor(file: string | SplFileObject<unknown>, mode = 'r'): ByteStream {
  if (file instanceof SplFileObject) {
    if (file[STATE].bytes().access.reads) file[STATE].seek(0);
    return file[STATE].bytes();
  }
  const kind = /^([wacx])b?\+?b?$/.exec(mode)?.[1];
  if (!kind) return open(file, mode);
  // Adding to a file takes reading its header. Reading a pipe would wait for ever.
  return open(file, isOneWay(file) ? kind : `${kind}+`);
}
