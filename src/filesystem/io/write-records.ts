import { RuntimeException } from '../../exceptions/runtime-exception.js';
import { probe } from '../node.js';
import type { ByteStream } from './byte-stream.js';
import type { Device, WriteProgress } from './device.js';
import { erase, locate } from './erase.js';
import { FileDevice } from './file-device.js';

type Encode = (text: string) => Uint8Array;

/**
 * Writes records in one call, and returns the number of bytes. If that fails midway, as on a full
 * disk, the whole records stay and the piece of the next is taken back.
 */
export function writeRecords(stream: ByteStream, records: string[], encode: Encode): number {
  const bytes = encode(records.join(''));
  const progress: WriteProgress = { start: 0, written: 0 };
  try {
    stream.write(bytes, progress);
    return bytes.length;
  } catch (error) {
    if (!progress.written || !stream.device.isSeekable) throw error;
    const written = bytes.subarray(0, progress.written);
    const whole = wholeLength(records, written.length, encode);
    if (whole === written.length) throw error;
    if (probe(() => undoWrite(stream.device, progress.start, written, whole, encode))) throw error;
    const { message, cause } = error as Error;
    throw new RuntimeException(
      `${message}. Part of a row stays after byte ${progress.start + whole}: remove it by hand`,
      { cause },
    );
  }
}

/** The bytes that the records take which fit wholly in `room`. */
function wholeLength(records: string[], room: number, encode: Encode): number {
  let length = 0;
  for (const record of records) {
    const next = length + encode(record).length;
    if (next > room) break;
    length = next;
  }
  return length;
}

/** Removes all but the first `kept` of the bytes written, and tells whether it could. */
function undoWrite(
  device: Device,
  start: number,
  written: Uint8Array,
  kept: number,
  encode: Encode,
): boolean {
  const cut = () => {
    if (device.stat().size !== start + written.length) return false;
    device.truncate(start + kept);
    return true;
  };
  if (probe(cut)) return true;
  // Either another writer has added to the file, or this is Windows, where an appender cannot cut.
  if (!(device instanceof FileDevice)) return false;
  const found = locate(device, written, start);
  if (found !== undefined) erase(device, found + kept, written.length - kept, encode('\n'));
  return found !== undefined;
}
