// Questions about a stack of wrappers.

import { OverflowException } from '../../exceptions/overflow-exception.js';
import type { Cursor } from './cursor.js';

/** Each link of a chain adds calls to every step, and the engine's call stack is finite. */
const MAX_LINKS = 1000;

/** @throws OverflowException if a chain of this depth is too long. */
export function checkDepth(depth: number): number {
  if (depth <= MAX_LINKS) return depth;
  throw new OverflowException(`A chain has at most ${MAX_LINKS} links`);
}

/** Whether reading from the stack may pull from a generator, or the like. */
export function anyLazy(cursor: Cursor): boolean {
  return cursor.isLazy || !!cursor.sources?.().some(anyLazy);
}

/** Whether the stack's position outlives a loop. */
export function anyShielded(cursor: Cursor): boolean {
  return cursor.isShielded || !!cursor.sources?.().some(anyShielded);
}
