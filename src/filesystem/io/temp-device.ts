import { RuntimeException } from '../../exceptions/runtime-exception.js';
import { node, probe } from '../node.js';
import type { Device, FileStat, WriteProgress } from './device.js';
import { FileDevice } from './file-device.js';

/** Bytes in memory, which move to a file once there are more than `limit` of them. */
export class TempDevice implements Device {
  readonly isSeekable = true;
  /** Everything past `#size` is zero. */
  #bytes = new Uint8Array();
  #size = 0;
  #file: FileDevice | undefined;

  constructor(
    readonly name: string,
    readonly limit = Infinity,
  ) {}

  get sizeInMemory(): number | undefined {
    return this.#file ? undefined : this.#size;
  }

  read(buffer: Uint8Array, position: number): number {
    if (this.#file) return this.#file.read(buffer, position);
    const found = this.#bytes.subarray(position, Math.min(this.#size, position + buffer.length));
    buffer.set(found);
    return found.length;
  }

  write(bytes: Uint8Array, position: number, progress?: WriteProgress): void {
    const end = position + bytes.length;
    this.#makeRoom(end);
    if (this.#file) return this.#file.write(bytes, position, progress);
    this.#bytes.set(bytes, position);
    this.#size = Math.max(this.#size, end);
  }

  truncate(size: number): void {
    this.#makeRoom(size);
    if (this.#file) return this.#file.truncate(size);
    this.#bytes.fill(0, size, this.#size);
    this.#size = size;
  }

  stat(): FileStat {
    // What PHP reports for a stream in memory.
    const ids = { dev: 12, ino: 0, mode: 0o100666, nlink: 1, uid: 0, gid: 0, rdev: -1 };
    const rest = { atime: 0, mtime: 0, ctime: 0, blksize: -1, blocks: -1 };
    return this.#file?.stat() ?? { ...ids, size: this.#size, ...rest };
  }

  close(): void {
    this.#bytes = new Uint8Array();
    this.#file?.close();
  }

  #makeRoom(size: number): void {
    if (this.#file || size <= this.#bytes.length) return;
    if (size > this.limit) return this.#moveToDisk();
    try {
      const bytes = new Uint8Array(Math.min(Math.max(size, this.#bytes.length * 2), this.limit));
      bytes.set(this.#bytes);
      this.#bytes = bytes;
    } catch (cause) {
      throw new RuntimeException(`Cannot hold ${size} bytes in ${this.name}`, { cause });
    }
  }

  #moveToDisk(): void {
    const path = node('path').join(node('os').tmpdir(), `spl-${node('crypto').randomUUID()}`);
    const file = FileDevice.open(path, 'wx+', 0o600);
    // Without a name, the file goes when its descriptor does, even if the process is killed.
    if (!probe((fs) => (fs.unlinkSync(path), true))) file.handle.scratch = path;
    try {
      file.write(this.#bytes.subarray(0, this.#size), 0);
    } catch (error) {
      file.close();
      throw error;
    }
    this.#file = file;
    this.#bytes = new Uint8Array();
  }
}
