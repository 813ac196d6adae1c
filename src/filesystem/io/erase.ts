import { attempt, node } from '../node.js';
import type { FileDevice } from './file-device.js';

// Bytes that another writer has appended to cannot be cut off. They are overwritten with line
// breaks instead, which moves nothing, and which reads as empty rows.

/** Overwrites `length` bytes from `start` with repeats of `filler`. */
export function erase(file: FileDevice, start: number, length: number, filler: Uint8Array): void {
  reopened(file, (fd, fs) =>
    fs.writeSync(fd, node('buffer').Buffer.alloc(length, filler), 0, length, start),
  );
}

/** Where `bytes` are in the file from `start` on, if they are there exactly once. */
export function locate(file: FileDevice, bytes: Uint8Array, start: number): number | undefined {
  const tail = node('buffer').Buffer.alloc(Math.max(file.stat().size - start, 0));
  reopened(file, (fd, fs) => fs.readSync(fd, tail, 0, tail.length, start));
  const index = tail.indexOf(bytes);
  return index >= 0 && index === tail.lastIndexOf(bytes) ? start + index : undefined;
}

/** A descriptor that appends cannot write anywhere else, and may not read, so this opens another. */
function reopened(file: FileDevice, use: (fd: number, fs: typeof import('node:fs')) => void): void {
  const { dev, ino } = file.stat();
  attempt(`Cannot repair ${file.name}`, (fs) => {
    const fd = fs.openSync(file.name, 'r+');
    try {
      const stats = fs.fstatSync(fd);
      if (stats.dev !== dev || stats.ino !== ino) throw new Error('it has been moved');
      use(fd, fs);
    } finally {
      fs.closeSync(fd);
    }
  });
}
