import { wrongType } from '../../core/values/describe.js';
import { LogicException } from '../../exceptions/logic-exception.js';
import type { Device } from '../io/device.js';
import { encodingFor } from '../io/encoding.js';
import { bytesOf, type ChunkReader } from './csv-source.js';

/** What an `AsyncDevice` throws when it has no bytes yet. It is no `Error`, as a stack trace is slow to take. */
export class MustWait {
  readonly reason = 'The bytes have not arrived yet';
}

/**
 * An asynchronous source as a device, so that the code that reads files can read it too. Where a
 * pipe would block, it throws `MustWait`; the caller awaits `fill()` and tries again.
 */
export class AsyncDevice implements Device {
  readonly isSeekable = false;
  /** Whether the source gives text, which is passed on as UTF-8. Its first chunk decides. */
  isText: boolean | undefined;
  /** How many bytes have come from the source. */
  received = 0;
  readonly #source: ChunkReader;
  #chunks: Uint8Array[] = [];
  /** The index of the first chunk that has not been read. */
  #next = 0;
  /** The first half of a surrogate pair that a chunk of text ended in. */
  #half = '';
  #isPulling = false;
  #hasEnded = false;
  #failure: { error: unknown } | undefined;
  #isCancelled = false;
  #endWait = () => {};

  constructor(
    source: ChunkReader,
    readonly name: string,
  ) {
    this.#source = source;
  }

  read(buffer: Uint8Array): number {
    let count = 0;
    while (count < buffer.length && this.#next < this.#chunks.length) {
      const chunk = this.#chunks[this.#next];
      const piece = chunk.subarray(0, buffer.length - count);
      buffer.set(piece, count);
      count += piece.length;
      if (piece.length < chunk.length) this.#chunks[this.#next] = chunk.subarray(piece.length);
      else this.#next++;
    }
    if (this.#next === this.#chunks.length) {
      this.#chunks = [];
      this.#next = 0;
    }
    if (count) return count;
    if (this.#failure) throw this.#failure.error;
    if (this.#hasEnded) return 0;
    throw new MustWait();
  }

  /** Waits for the next chunk, and then for up to `timeout` ms until `wanted` bytes have come. */
  async fill(wanted = 0, timeout = 0): Promise<void> {
    const goal = this.received + wanted;
    if (!this.#chunks.length) await this.#pull();
    if (this.received >= goal) return;

    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      this.#endWait();
    }, timeout);
    while (this.received < goal && !isLate && this.#isOpen) await this.#pull();
    clearTimeout(timer);
  }

  /** Ends any wait, and cancels the source if it has not ended. It never throws. */
  async cancel(reason?: unknown): Promise<void> {
    if (this.#isCancelled) return;
    this.#isCancelled = true;
    this.#endWait();
    // A source that is stuck in a read may never answer, and one that fails to stop is still stopped.
    const stopping = this.#stop(reason).catch(() => {});
    if (!this.#isPulling) await stopping;
  }

  write(): never {
    throw new LogicException(`${this.name} can only be read`);
  }

  truncate(): never {
    return this.write();
  }

  stat(): never {
    return this.write();
  }

  close(): void {
    void this.cancel();
  }

  get #isOpen(): boolean {
    return !this.#hasEnded && !this.#failure && !this.#isCancelled;
  }

  async #stop(reason: unknown): Promise<void> {
    const stopping = this.#hasEnded ? undefined : this.#source.cancel(reason);
    this.#source.release?.();
    await stopping;
  }

  #pull(): Promise<void> {
    return new Promise((resolve) => {
      if (!this.#isOpen) return resolve();
      this.#endWait = resolve;
      if (!this.#isPulling) void this.#receive();
    });
  }

  async #receive(): Promise<void> {
    this.#isPulling = true;
    // A source may fill the same buffer again.
    if (this.#chunks.length) this.#chunks.push(this.#chunks.pop()!.slice());
    try {
      const { done, value } = await this.#source.read();
      this.#hasEnded = !!done;
      const bytes = done ? encodingFor('utf-8').encode(this.#half) : this.#toBytes(value);
      if (bytes.length) this.#chunks.push(bytes);
      this.received += bytes.length;
    } catch (error) {
      this.#failure = { error };
    }
    this.#isPulling = false;
    this.#endWait();
  }

  #toBytes(chunk: unknown): Uint8Array {
    const isText = typeof chunk === 'string';
    const bytes = isText ? this.#encode(chunk) : bytesOf(chunk);
    if (!bytes) throw wrongType('A chunk', 'a string or bytes', chunk);
    if (!bytes.length) return bytes;
    this.isText ??= isText;
    if (isText === this.isText) return bytes;
    throw wrongType('A chunk', `${this.isText ? 'a string' : 'bytes'}, like the first`, chunk);
  }

  #encode(chunk: string): Uint8Array {
    const text = this.#half + chunk;
    this.#half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    return encodingFor('utf-8').encode(text.slice(0, text.length - this.#half.length));
  }
}
