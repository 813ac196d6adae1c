import { CLOSE, type Cursor } from './cursor.js';

/** What a loop yields for the element under a cursor. */
export type Read<V, K, T> = (cursor: Cursor<V, K>) => T;

/**
 * The Adapter from a cursor to a JS iterator. It makes the calls of PHP's `foreach`, in the same
 * order, and closes the cursor however the loop ends.
 */
export function* walk<V, K, T = V>(
  cursor: Cursor<V, K>,
  read?: Read<V, K, T>,
): IteratorObject<T, undefined> {
  try {
    for (cursor.rewind(); cursor.valid(); cursor.next()) {
      yield read ? read(cursor) : (cursor.current() as unknown as T);
    }
  } finally {
    cursor[CLOSE]?.(true);
  }
}

/** Reads a key and its value. `foreach` asks for the value first. */
export function readEntry<V, K>(cursor: Cursor<V, K>): [K, V] {
  const value = cursor.current();
  return [cursor.key(), value];
}

/** Counts the calls of `visit`, one for each element, which stop once it gives something falsy. */
export function countWhile(cursor: Cursor, visit: () => unknown): number {
  let count = 0;
  for (const goOn of walk(cursor, visit)) {
    count++;
    if (!goOn) break;
  }
  return count;
}
