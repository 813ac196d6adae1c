import type { Cursor } from './cursor.js';

/** Closes everything, the last first, even if closing one throws. The first error is rethrown. */
export function closeAll(things: { close(): unknown }[]): void {
  const errors: unknown[] = [];
  for (const thing of [...things].reverse()) {
    try {
      thing.close();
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

/** Ends a loop over a container for good, if the cursor is one that was opened for it alone. */
export function dropIfPrivate(cursor: Cursor): void {
  if (!cursor.isPrivate) return;
  cursor.close();
  cursor.afterLoop?.();
}
