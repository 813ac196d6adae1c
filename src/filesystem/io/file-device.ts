import { LogicException } from '../../exceptions/logic-exception.js';
import { toSeconds } from '../file/abstract-file-info.js';
import { attempt, probe } from '../node.js';
import type { Device, FileStat } from './device.js';

/** What has to be given back to the system. It must not refer to its device. */
interface Handle {
  fd: number;
  /** A file to delete on closing. */
  scratch?: string;
}

let abandoned: FinalizationRegistry<Handle> | undefined;

function release({ fd, scratch }: Handle): void {
  try {
    attempt('Cannot close a file', (fs) => fs.closeSync(fd));
  } finally {
    if (scratch) probe((fs) => fs.unlinkSync(scratch));
  }
}

/** An open file. If it is dropped without being closed, it is closed when it is collected. */
export class FileDevice implements Device {
  /** @param isOwner False for one of the process's standard streams, which is never closed. */
  private constructor(
    readonly name: string,
    readonly handle: Handle,
    readonly isSeekable: boolean,
    readonly isOwner: boolean,
  ) {}

  /** Opens a file with the system's flags. @throws LogicException if it is a folder. */
  static open(path: string, flags: number | string, permissions = 0o666): FileDevice {
    const stats = probe((fs) => fs.statSync(path, { throwIfNoEntry: false }));
    if (stats?.isDirectory()) {
      throw new LogicException(`Cannot use SplFileObject with directories: ${path}`);
    }
    const fd = attempt(`Failed to open ${path}`, (fs) => fs.openSync(path, flags, permissions));
    const device = new FileDevice(
      path,
      { fd },
      !stats || stats.isFile() || stats.isBlockDevice(),
      true,
    );
    abandoned ??= new FinalizationRegistry((handle) => probe(() => release(handle)));
    abandoned.register(device, device.handle, device);
    return device;
  }

  /** Standard input, output or error. */
  static borrow(name: string, fd: number): FileDevice {
    return new FileDevice(name, { fd }, false, false);
  }

  read(buffer: Uint8Array, position: number): number {
    return attempt(`Cannot read from file ${this.name}`, (fs) =>
      patiently(() => fs.readSync(this.handle.fd, buffer, 0, buffer.length, this.#at(position))),
    );
  }

  write(bytes: Uint8Array, position: number): void {
    attempt(`Cannot write to file ${this.name}`, (fs) => {
      for (let done = 0; done < bytes.length;) {
        const rest = bytes.subarray(done);
        done += patiently(() =>
          fs.writeSync(this.handle.fd, rest, 0, rest.length, this.#at(position + done)),
        );
      }
    });
  }

  truncate(size: number): void {
    attempt(`Cannot truncate file ${this.name}`, (fs) => fs.ftruncateSync(this.handle.fd, size));
  }

  stat(): FileStat {
    const stats = attempt(`stat failed for ${this.name}`, (fs) => fs.fstatSync(this.handle.fd));
    const { dev, ino, mode, nlink, uid, gid, rdev, size, blksize, blocks } = stats;
    const [atime, mtime, ctime] = [stats.atimeMs, stats.mtimeMs, stats.ctimeMs].map(toSeconds);
    return { dev, ino, mode, nlink, uid, gid, rdev, size, atime, mtime, ctime, blksize, blocks };
  }

  close(): void {
    if (!this.isOwner) return;
    abandoned!.unregister(this);
    release(this.handle);
  }

  #at(position: number): number | null {
    return this.isSeekable ? position : null;
  }
}

/** Waits for a pipe or a terminal that Node has put in non-blocking mode. */
function patiently(call: () => number): number {
  for (;;) {
    try {
      return call();
    } catch (error) {
      const { code } = error as { code?: string };
      // This is how Windows reports the end of a pipe.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
