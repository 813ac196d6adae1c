import { LogicException } from '../../exceptions/logic-exception.js';
import { RuntimeException } from '../../exceptions/runtime-exception.js';
import type { Device, WriteProgress } from './device.js';

/** What a mode of `fopen` allows. */
export interface Access {
  reads: boolean;
  writes: boolean;
  /** Every write goes to the end. */
  appends: boolean;
}

/** `fseek` counts from the start of the file. */
export const SEEK_SET = 0;
/** `fseek` counts from the current position. */
export const SEEK_CUR = 1;
/** `fseek` counts from the end of the file. */
export const SEEK_END = 2;

/** How much is read from a device at once. */
export const CHUNK = 64 * 1024;

/** A position in a device, with a buffer for reading ahead. Writes are not buffered. */
export class ByteStream {
  position = 0;
  isClosed = false;
  readonly name: string;
  readonly #device: Device;
  /** From `#start` to `#end`, it holds the bytes from `position` on. */
  #buffer = new Uint8Array();
  #start = 0;
  #end = 0;

  constructor(
    device: Device,
    readonly access: Access,
  ) {
    this.#device = device;
    this.name = device.name;
  }

  /** @throws LogicException after `close()`, when the descriptor may be another file's. */
  get device(): Device {
    if (this.isClosed) throw new LogicException(`The file ${this.name} is closed`);
    return this.#device;
  }

  /** The bytes ahead: at least `count`, unless the end comes first. They last until the next call. */
  peek(count: number): Uint8Array {
    const { device } = this;
    this.#require('reads', 'read from');
    while (this.#end - this.#start < count) {
      this.#makeRoom();
      const held = this.#end - this.#start;
      const read = device.read(this.#buffer.subarray(this.#end), this.position + held);
      if (!read) break;
      this.#end += read;
    }
    return this.#buffer.subarray(this.#start, this.#end);
  }

  /** Passes over bytes that `peek` has shown. */
  skip(count: number): void {
    this.#start += count;
    this.position += count;
  }

  seek(position: number): void {
    if (this.device.isSeekable) {
      this.#start = this.#end = 0;
      this.position = position;
    } else if (position !== this.position) {
      throw new RuntimeException(`Cannot seek in ${this.name}, which is not a regular file`);
    }
  }

  write(bytes: Uint8Array, progress?: WriteProgress): void {
    const { device } = this;
    this.#require('writes', 'write to');
    if (!bytes.length) return;
    const position = this.access.appends && device.isSeekable ? device.stat().size : this.position;
    if (progress) progress.start = position;
    device.write(bytes, position, progress);
    this.#start = this.#end = 0;
    this.position = position + bytes.length;
  }

  truncate(size: number): void {
    this.#require('writes', 'truncate');
    this.device.truncate(size);
    this.#start = this.#end = 0;
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.#buffer = new Uint8Array();
    this.#device.close();
  }

  #require(ability: 'reads' | 'writes', action: string): void {
    if (this.access[ability]) return;
    throw new RuntimeException(`Cannot ${action} file ${this.name}: its mode does not allow it`);
  }

  /** Moves what is held to the front, of a buffer that is at least half empty. */
  #makeRoom(): void {
    const held = this.#buffer.subarray(this.#start, this.#end);
    const capacity = this.#buffer.length;
    // Making a whole chunk takes longer than reading a small text.
    const chunk = Math.min(CHUNK, (this.#device.sizeInMemory ?? CHUNK) * 2 + 64);
    const wanted = Math.max(chunk, held.length * 2);
    const fits = held.length * 1.5 < capacity && capacity <= wanted * 4 && capacity * 2 > chunk;
    if (fits && !this.#start) return;
    if (!fits) this.#buffer = new Uint8Array(wanted);
    this.#buffer.set(held);
    this.#start = 0;
    this.#end = held.length;
  }
}
