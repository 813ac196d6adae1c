import { describe } from '../../core/values/describe.js';
import { RuntimeException } from '../../exceptions/runtime-exception.js';
import { checkScalar } from '../arguments.js';
import { node, probe } from '../node.js';
import { checkRawPath } from '../paths.js';
import { toSystemPath } from '../raw-names.js';
import { ByteStream } from './byte-stream.js';
import { FileDevice } from './file-device.js';
import { TempDevice } from './temp-device.js';

/** How much `php://temp` holds in memory, unless it says otherwise: 2 MiB. */
const DEFAULT_MAX_MEMORY = 2 * 1024 * 1024;

const STANDARD_STREAMS = new Map([
  ['php://stdin', 0],
  ['php://stdout', 1],
  ['php://output', 1],
  ['php://stderr', 2],
]);

const STANDARD_DEVICES = new Map([
  ['/dev/stdin', 0],
  ['/dev/stdout', 1],
  ['/dev/stderr', 2],
]);

/** Whether a path is a pipe, a terminal or the like, where what is written cannot be read back. */
export function isOneWay(path: string): boolean {
  if (checkRawPath(path).startsWith('php://')) return false;
  const stats = probe((fs) => fs.statSync(toSystemPath(path), { throwIfNoEntry: false }));
  return !!stats && (stats.isFIFO() || stats.isCharacterDevice() || stats.isSocket());
}

/** The standard stream to use as it is. Node gives a child sockets, which no path can open. */
function standardStream(path: string): number | undefined {
  const fd = STANDARD_DEVICES.get(path);
  const isSocket = fd !== undefined && probe((fs) => fs.fstatSync(fd).isSocket());
  return isSocket ? fd : STANDARD_STREAMS.get(path);
}

/** Opens a path, or one of PHP's `php://` streams, in a mode of `fopen`. */
export function open(path: string, mode: string): ByteStream {
  checkScalar('Mode', 'a string', mode);
  checkRawPath(path);
  if (typeof mode !== 'string' || !/^[rwaxc][bte]*\+?[bte]*$/.test(mode)) {
    throw new RuntimeException(`Failed to open ${path}: ${describe(mode)} is not a valid mode`);
  }
  const kind = mode[0];
  const access = {
    reads: kind === 'r' || mode.includes('+'),
    writes: kind !== 'r' || mode.includes('+'),
    appends: kind === 'a',
  };

  const memory = /^php:\/\/(?:(memory)|temp(?:\/maxmemory:(\d+))?)$/.exec(path);
  if (memory) {
    const limit = memory[1] ? Infinity : Number(memory[2] ?? DEFAULT_MAX_MEMORY);
    return new ByteStream(new TempDevice(path, limit), { ...access, reads: true });
  }
  const fd = standardStream(path);
  if (fd !== undefined) {
    return new ByteStream(FileDevice.borrow(path, fd), {
      reads: !fd,
      writes: !!fd,
      appends: false,
    });
  }

  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_TRUNC, O_APPEND, O_EXCL } = node('fs').constants;
  const direction = access.writes ? (access.reads ? O_RDWR : O_WRONLY) : O_RDONLY;
  const creation = { w: O_CREAT | O_TRUNC, a: O_CREAT | O_APPEND, x: O_CREAT | O_EXCL, c: O_CREAT };
  const flags = direction | (kind === 'r' ? 0 : creation[kind as keyof typeof creation]);
  return new ByteStream(FileDevice.open(path, flags), access);
}
