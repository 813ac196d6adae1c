import { wrapBareSignal, type AbortSignalLike } from '../../core/signal.js';
import { checkFunction } from '../../core/values/checks.js';
import { wrongType } from '../../core/values/describe.js';
import { ByteStream } from '../io/byte-stream.js';
import { checkCsvOptions, checkReadable, guessDialect, type CsvOptions } from './csv-dialect.js';
import { csvInput } from './csv-input.js';
import { CsvReader } from './csv-reader.js';
import { chunkReaderOf, deferErrors, type CsvSource } from './csv-source.js';
import { AsyncDevice, MustWait } from './async-device.js';
import type { CsvRow } from './row-maker.js';

/** The options of `CsvFileObject.stream`: those for reading a file, and two for waiting. */
export interface CsvStreamOptions<Column extends string = string> extends Omit<
  CsvOptions,
  'mode' | 'escapeFormulas' | 'columns'
> {
  /** As for a file. The names also type the rows. */
  columns?: readonly Column[];
  /** Cancels the source, and makes the loop throw the signal's reason. */
  signal?: AbortSignalLike;
  /** Called with the number of bytes that have come so far. Text counts as UTF-8. */
  onProgress?: (bytes: number) => void;
}

/** An unfinished record of up to this many bytes is parsed again after every chunk. */
const SHORT_RECORD = 4096;
/** About how many bytes are parsed in a millisecond. */
const BYTES_PER_MS = 50_000;

/** The rows of a source that has to be waited for. It can be looped over once. */
export class CsvStream<Row extends CsvRow> implements AsyncIterableIterator<Row> {
  readonly #options: CsvStreamOptions;
  readonly #device: AsyncDevice;
  readonly #bytes: ByteStream;
  readonly #rows = this.#generate();
  #reported = 0;
  #isClosed = false;

  constructor(source: CsvSource, given: CsvStreamOptions | undefined) {
    deferErrors(source);
    const options = checkCsvOptions(wrapBareSignal(given));
    const { signal, onProgress } = options;
    checkReadable(options);
    if (onProgress !== undefined) checkFunction('onProgress', onProgress);
    if (signal !== undefined && typeof signal?.addEventListener !== 'function')
      throw wrongType('signal', 'an AbortSignal', signal);

    this.#options = { ...options };
    const chunks = chunkReaderOf(source);
    const name = 'name' in source && typeof source.name === 'string' && source.name;
    this.#device = new AsyncDevice(chunks, name || 'the CSV stream');
    this.#bytes = new ByteStream(this.#device, { reads: true, writes: false, appends: false });
    if (signal?.aborted) this.#onAbort();
    else signal?.addEventListener('abort', this.#onAbort);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<Row>> {
    return this.#rows.next();
  }

  /** Unlike a generator's, this also cancels the source before the first row, and during a read. */
  async return(): Promise<IteratorResult<Row>> {
    await this.#close();
    return this.#rows.return();
  }

  async *#generate(): AsyncGenerator<Row, void> {
    try {
      const reader = await this.#retry(() => this.#open());
      if (!reader || !(await this.#retry(() => reader.start()))) return;
      const read = () => reader.read();
      for (;;) {
        let row = this.#attempt(read);
        if (row instanceof MustWait) row = await this.#retry(read);
        if (!row) return;
        yield row as Row;
      }
    } finally {
      await this.#close();
    }
  }

  #open(): CsvReader {
    // The first chunk tells whether the source gives text, which has no encoding to guess.
    this.#bytes.peek(1);
    const options = { ...this.#options, ...(this.#device.isText && { encoding: 'utf-8' }) };
    const dialect = guessDialect(this.#bytes, options, true);
    return new CsvReader(csvInput(this.#bytes, dialect.encoding, options), dialect, options);
  }

  /** Takes a step with the bytes that are at hand. Once closed, it gives `undefined`. */
  #attempt<T>(step: () => T): T | undefined | MustWait {
    const { signal } = this.#options;
    if (signal?.aborted) throw signal.reason;
    try {
      return this.#isClosed ? undefined : step();
    } catch (error) {
      if (error instanceof MustWait) return error;
      throw error;
    }
  }

  /** Takes a step, as soon as enough bytes have come for it. */
  async #retry<T>(step: () => T): Promise<T | undefined> {
    for (;;) {
      const result = this.#attempt(step);
      if (!(result instanceof MustWait)) return result;
      // To parse a long record again for every chunk would take quadratic time. So wait until
      // there is twice as much, but for no longer than another try would take.
      const held = this.#device.received - this.#bytes.position;
      await this.#device.fill(held > SHORT_RECORD ? held : 0, held / BYTES_PER_MS);
      const { received } = this.#device;
      if (received > this.#reported && !this.#isClosed) this.#options.onProgress?.(received);
      this.#reported = received;
    }
  }

  readonly #onAbort = () => void this.#close();

  #close(): Promise<void> {
    const { signal } = this.#options;
    this.#isClosed = true;
    signal?.removeEventListener('abort', this.#onAbort);
    return this.#device.cancel(signal?.reason);
  }
}
