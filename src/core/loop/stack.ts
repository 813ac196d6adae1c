import { ON_DEMAND, SHIELD, SOURCES, type Cursor } from './cursor.js';

// Questions about a stack of wrappers.

/** The innermost cursors. */
function endsOf(cursor: Cursor): Cursor[] {
  const sources = cursor[SOURCES]?.();
  return sources?.length ? sources.flatMap(endsOf) : [cursor];
}

/** Whether reading from the stack may pull from a generator, or the like. */
export function isOnDemand(cursor: Cursor): boolean {
  return endsOf(cursor).some((end) => end[ON_DEMAND]);
}

/** Whether the stack's position outlives a loop, and so has to be left in the right place. */
export function isShielded(cursor: Cursor): boolean {
  return endsOf(cursor).some((end) => end[SHIELD]);
}
