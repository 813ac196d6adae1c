import { OutOfBoundsException } from '../../exceptions/out-of-bounds-exception.js';
import { isIndex, outOfRange } from './checks.js';

/** @throws OutOfBoundsException unless there is such a position among `size` elements. */
export function checkSeek(position: number, size: number): void {
  if (isIndex(position, size)) return;
  throw new OutOfBoundsException(outOfRange('Seek position', position, size));
}
