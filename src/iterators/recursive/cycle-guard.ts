import type { Cursor } from '../../core/loop/cursor.js';
import { isObject } from '../../core/values/checks.js';
import { OverflowException } from '../../exceptions/overflow-exception.js';

/** Deeper than this, a tree is taken to contain itself. */
const MAX_LEVELS = 100_000;
/** How many elements the open levels may hold, if the walk is going round in a circle. */
const MAX_HELD = 1_000_000;
const FIRST_CHECK = 16;

/** @throws OverflowException if a node at this depth lies too deep. */
export function checkTreeDepth(depth: number): void {
  if (depth <= MAX_LEVELS) return;
  throw new OverflowException(
    `The tree is over ${MAX_LEVELS} levels deep: does it contain itself?`,
  );
}

/**
 * Stops a walk through a tree that contains itself, before its levels use up the memory. Meeting a
 * branch inside itself is no error as such, because a limit may well end the walk first.
 */
export class CycleGuard {
  /** The depth at which to look at the levels again. It doubles, so the cost is O(1) for each. */
  #nextCheck = FIRST_CHECK;

  /** To be called before a walk goes deeper. @throws OverflowException if it must not. */
  check(levels: readonly Cursor[], hasMaxDepth: boolean): void {
    const depth = levels.length;
    checkTreeDepth(depth);
    if (depth * 4 < this.#nextCheck) this.#nextCheck = Math.max(depth * 2, FIRST_CHECK);
    if (depth < this.#nextCheck || hasMaxDepth) return;

    if (heldBy(levels) > MAX_HELD && entersTwice(levels)) {
      throw new OverflowException(
        `The tree contains itself, ${depth} levels deep so far: bound the walk with setMaxDepth()`,
      );
    }
    this.#nextCheck = depth * 2;
  }
}

/** How many elements these cursors, and those that they read from, keep in memory. */
export function heldBy(cursors: readonly Cursor[]): number {
  return cursors.reduce(
    (sum, cursor) => sum + (cursor.held?.() ?? heldBy(cursor.sources?.() ?? [])),
    0,
  );
}

/** Whether two levels have been entered through the same object. */
function entersTwice(levels: readonly Cursor[]): boolean {
  const branches = levels.map((level) => level.current()).filter(isObject);
  return new Set(branches).size < branches.length;
}
