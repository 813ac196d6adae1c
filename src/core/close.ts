import { CLOSE, type Cursor } from './cursor.js';

/** Closes every cursor, even if closing one of them throws; the first error is rethrown. */
export function closeAll(cursors: Cursor[]): void {
  const errors: unknown[] = [];
  for (const cursor of cursors) {
    try {
      cursor[CLOSE]?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}
