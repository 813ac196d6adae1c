import { node } from '../node.js';
import { FileDevice } from './file-device.js';

/** Node's handle of a pipe or a terminal. It is not documented, so each part may be missing. */
interface Handled {
  _handle?: { setBlocking?(isBlocking: boolean): void };
}

/** Writes to standard output in turn with `console.log`, and waits for a slow reader. */
export function writeToStandardOutput(bytes: Uint8Array): void {
  const stdout: NodeJS.WriteStream & Handled = node('process').stdout;
  // Otherwise a `console.log` that finds the pipe full is queued, and holds up the next copy.
  stdout._handle?.setBlocking?.(true);
  // Only the event loop can empty Node's queue, so the one way to keep the order is to join it.
  if (stdout.writableLength) stdout.write(bytes);
  else FileDevice.borrow('php://stdout', 1).write(bytes, 0);
}
