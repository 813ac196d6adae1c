import { ByteStream } from './byte-stream.js';
import { TempDevice } from './temp-device.js';

/** A stream in memory that holds these bytes. */
export function streamOf(bytes: Uint8Array, name: string): ByteStream {
  const device = new TempDevice(name);
  device.write(bytes, 0);
  return new ByteStream(device, { reads: true, writes: true, appends: true });
}
