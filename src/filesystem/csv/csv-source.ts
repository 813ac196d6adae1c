import { wrongType } from '../../core/values/describe.js';

/** A piece of a CSV file, cut anywhere. */
export type CsvChunk = string | ArrayBufferView | ArrayBuffer;

/** The part of a `Blob` or a `File` that the library uses. */
interface BlobLike {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

/** The part of a web `ReadableStream` that the library uses. */
interface WebStreamLike {
  getReader(): {
    read(): Promise<{ done: boolean; value?: CsvChunk | undefined }>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** What `CsvFileObject.stream` reads. A Node stream is an async iterable. */
export type CsvSource = BlobLike | WebStreamLike | AsyncIterable<CsvChunk>;

/** One way to read every kind of source. */
export interface ChunkReader {
  read(): Promise<{ done?: boolean | undefined; value?: unknown }>;
  /** Tells the source that no more is wanted. */
  cancel(reason: unknown): unknown;
  /** Lets go of the source, however it ended. */
  release?(): void;
}

const BLOB_SLICE = 256 * 1024;

/** @throws TypeError unless it is a source. */
export function chunkReaderOf(source: CsvSource): ChunkReader {
  if (typeof source === 'object' && source) {
    if ('getReader' in source) return webStreamReader(source);
    if (Symbol.asyncIterator in source) return iterableReader(source);
    if ('size' in source && 'slice' in source) return blobReader(source);
  }
  throw wrongType(
    'Unless it goes to CsvFileObject.from(), the source',
    'a Blob, a stream or an async iterable',
    source,
  );
}

/**
 * A Node stream that fails with no listener ends the process, and one for a missing file fails even
 * if it is refused or cancelled first. It keeps its error, so a later read still throws that.
 */
export function deferErrors(source: unknown): void {
  const stream = source as { on?(event: 'error', listener: () => void): unknown } | undefined;
  if (typeof stream?.on === 'function' && Symbol.asyncIterator in stream)
    stream.on('error', ignore);
}

function ignore(): void {}

function webStreamReader(stream: WebStreamLike): ChunkReader {
  const reader = stream.getReader();
  return {
    read: () => reader.read(),
    cancel: (reason) => reader.cancel(reason),
    release: () => reader.releaseLock(),
  };
}

function iterableReader(source: AsyncIterable<CsvChunk> & { destroy?(): void }): ChunkReader {
  const iterator = source[Symbol.asyncIterator]();
  return {
    read: async () => iterator.next(),
    cancel() {
      // The iterator of a Node stream does nothing before its first read, or during one. But only
      // the iterator can stop a server's request and spare the socket, which the response needs.
      if (!isServerRequest(source)) source.destroy?.();
      return iterator.return?.();
    },
  };
}

/** Node has one class for this and for a client's response. Only a request has an HTTP `method`. */
function isServerRequest(source: object): boolean {
  return 'httpVersion' in source && 'method' in source && typeof source.method === 'string';
}

/** Reads slices, because a blob's own stream may run far ahead of its reader. */
function blobReader(blob: BlobLike): ChunkReader {
  let offset = 0;
  return {
    async read() {
      if (offset >= blob.size) return { done: true };
      const start = offset;
      offset = Math.min(start + BLOB_SLICE, blob.size);
      return { value: await blob.slice(start, offset).arrayBuffer() };
    },
    cancel() {},
  };
}

/** The bytes of a buffer or a view, without a copy, or `undefined` for anything else. */
export function bytesOf(content: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  return isArrayBuffer(content) ? new Uint8Array(content) : undefined;
}

/** The tag, unlike `instanceof`, also holds for a buffer from another realm. */
function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return Object.prototype.toString.call(value) === '[object ArrayBuffer]';
}
