import { RuntimeException } from '../../exceptions/runtime-exception.js';

/** `action` is what cannot be done, such as "peek at". */
export function emptyHeap(action: string): RuntimeException {
  return new RuntimeException(`Can't ${action} an empty heap`);
}

export function corruptedHeap(): RuntimeException {
  return new RuntimeException('Heap is corrupted: use recoverFromCorruption()');
}
