import { CLOSE, type Cursor } from './cursor.js';

/** Closes every cursor, the last first, even if closing one of them throws; the first error is rethrown. */
export function closeAll(cursors: Cursor[]): void {
  const errors: unknown[] = [];
  for (const cursor of cursors.reverse()) {
    try {
      cursor[CLOSE]?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

/** Closes up after an error, and gives that error back: as in `for...of`, it outranks a second one. */
export function afterClosing(close: () => unknown, error: unknown): unknown {
  try {
    close();
  } catch {
    // The first error is the cause.
  }
  return error;
}
