import { LogicException } from '../../exceptions/logic-exception.js';
import { toSeconds } from '../file/abstract-file-info.js';
import { attempt, node, probe } from '../node.js';
import type { DescriptorPool } from './descriptor-pool.js';
import type { Device, FileStat, WriteProgress } from './device.js';
import { pause } from './pause.js';
import { toSystemPath } from '../raw-names.js';

/** What has to be given back to the system. It must not refer to its device. */
interface Handle {
  /** There is none after `releaseDescriptor()`. */
  fd: number | undefined;
  /** A file to delete on closing. */
  scratch?: string;
}

let abandoned: FinalizationRegistry<Handle> | undefined;

function release({ fd, scratch }: Handle): void {
  try {
    if (fd !== undefined) attempt('Cannot close a file', (fs) => fs.closeSync(fd));
  } finally {
    if (scratch) probe((fs) => fs.unlinkSync(scratch));
  }
}

/** An open file. If it is dropped without being closed, it is closed when it is collected. */
export class FileDevice implements Device {
  #appends = false;
  #pool: DescriptorPool | undefined;
  /** What the file was when it gave up its descriptor. */
  #statAtRelease: FileStat | undefined;

  /** @param isOwner False for one of the process's standard streams, which is never closed. */
  private constructor(
    readonly name: string,
    readonly handle: Handle,
    readonly isSeekable: boolean,
    readonly isOwner: boolean,
  ) {}

  /** Opens a file with the system's flags. @throws LogicException if it is a folder. */
  static open(path: string, flags: number | string, permissions = 0o666): FileDevice {
    const stats = probe((fs) => fs.statSync(toSystemPath(path), { throwIfNoEntry: false }));
    if (stats?.isDirectory()) {
      throw new LogicException(`Cannot use SplFileObject with directories: ${path}`);
    }
    const fd = attempt(`Failed to open ${path}`, (fs) =>
      fs.openSync(toSystemPath(path), flags, permissions),
    );
    const device = new FileDevice(
      path,
      { fd },
      !stats || stats.isFile() || stats.isBlockDevice(),
      true,
    );
    device.#appends = typeof flags === 'number' && !!(flags & node('fs').constants.O_APPEND);
    abandoned ??= new FinalizationRegistry((handle) => probe(() => release(handle)));
    abandoned.register(device, device.handle, device);
    return device;
  }

  /** Standard input, output or error. */
  static borrow(name: string, fd: number): FileDevice {
    return new FileDevice(name, { fd }, false, false);
  }

  /** The descriptor. A file that gave it up is opened again. */
  get fd(): number {
    return this.handle.fd ?? this.#reopen();
  }

  /** Shares descriptors with the pool's other files. The file must be the process's own. */
  join(pool: DescriptorPool): void {
    this.#pool = pool;
    pool.add(this);
  }

  /** Gives up the descriptor until the file is next used. */
  releaseDescriptor(): void {
    const { fd } = this;
    this.#statAtRelease = this.stat();
    this.handle.fd = undefined;
    release({ fd });
  }

  read(buffer: Uint8Array, position: number): number {
    return attempt(`Cannot read from file ${this.name}`, (fs) =>
      retryWhileBusy(() => fs.readSync(this.fd, buffer, 0, buffer.length, this.#at(position))),
    );
  }

  write(bytes: Uint8Array, position: number, progress?: WriteProgress): void {
    attempt(`Cannot write to file ${this.name}`, (fs) => {
      for (let done = 0; done < bytes.length;) {
        const rest = bytes.subarray(done);
        const at = this.#appends ? null : this.#at(position + done);
        done += retryWhileBusy(() => fs.writeSync(this.fd, rest, 0, rest.length, at));
        if (progress) progress.written = done;
      }
    });
  }

  /**
   * Where the last append ended, whatever others have added since. It can be asked once. The
   * descriptor stands there, but Node has no `lseek` to tell, so this measures the way to the end.
   */
  endOfLastAppend(): number {
    const buffer = new Uint8Array(4096);
    return attempt(`Cannot read from file ${this.name}`, (fs) => {
      for (let distance = 0; ;) {
        const { size } = this.stat();
        const read = fs.readSync(this.fd, buffer, 0, buffer.length, null);
        if (!read && size === this.stat().size) return size - distance;
        distance += read;
      }
    });
  }

  truncate(size: number): void {
    attempt(`Cannot truncate file ${this.name}`, (fs) => fs.ftruncateSync(this.fd, size));
  }

  stat(): FileStat {
    const stats = attempt(`stat failed for ${this.name}`, (fs) => fs.fstatSync(this.fd));
    const { dev, ino, mode, nlink, uid, gid, rdev, size, blksize, blocks } = stats;
    const [atime, mtime, ctime] = [stats.atimeMs, stats.mtimeMs, stats.ctimeMs].map(toSeconds);
    return { dev, ino, mode, nlink, uid, gid, rdev, size, atime, mtime, ctime, blksize, blocks };
  }

  close(): void {
    if (!this.isOwner) return;
    this.#pool?.delete(this);
    abandoned!.unregister(this);
    release(this.handle);
  }

  #reopen(): number {
    const { ino, mode } = this.#statAtRelease!;
    const fd = attempt(`Failed to open ${this.name}`, (fs) => {
      if (fs.lstatSync(this.name).ino !== ino) throw new Error('it has been replaced');
      // A commit that is under way may have made it read-only.
      const isLocked = (mode & 0o600) !== 0o600;
      if (isLocked) fs.chmodSync(this.name, 0o600);
      try {
        return fs.openSync(this.name, 'r+');
      } finally {
        if (isLocked) fs.chmodSync(this.name, mode & 0o7777);
      }
    });
    this.handle.fd = fd;
    this.#pool?.add(this);
    return fd;
  }

  #at(position: number): number | null {
    return this.isSeekable ? position : null;
  }
}

/** Waits for a pipe or a terminal that Node has put in non-blocking mode. */
function retryWhileBusy(call: () => number): number {
  for (;;) {
    try {
      return call();
    } catch (error) {
      const { code } = error as { code?: string };
      // This is how Windows reports the end of a pipe.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      pause(1);
    }
  }
}
