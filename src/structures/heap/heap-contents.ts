// What a heap holds, for printing and for comparing.

import { isObject } from '../../core/values/checks.js';
import type { HeapState } from './heap-state.js';

/** The items from the top down. If they have no order, or it is in doubt, as they are stored. */
export function inServingOrder<T, R>(state: HeapState<T, R>): T[] {
  const copy = state.copy();
  try {
    return Array.from({ length: copy.heap.size }, () => {
      const top = copy.heap.at(0);
      copy.pop();
      return top;
    });
  } catch {
    return state.items();
  }
}

/**
 * The items from the top down, with each run of ties as a `Set`. The order of ties is an accident of
 * history, and test tools compare a `Set` in any order.
 */
export function contentsOf<T, R>(state: HeapState<T, R>): unknown[] {
  const runs: T[][] = [];
  for (const item of inServingOrder(state)) {
    const run = runs.at(-1);
    if (run && isTie(state, run[0], item)) run.push(item);
    else runs.push([item]);
  }
  return runs.map((run) => (run.length === 1 ? state.viewOf(run[0]) : tiesOf(state, run)));
}

function isTie<T, R>(state: HeapState<T, R>, a: T, b: T): boolean {
  try {
    return state.ranking.compare(a, b) === 0;
  } catch {
    return true;
  }
}

/** Repeats of a primitive are numbered, since not every tool counts equal members of a `Set`. */
function tiesOf<T, R>(state: HeapState<T, R>, run: T[]): Set<unknown> {
  const counts = new Map<unknown, number>();
  return new Set(
    run.map((item) => {
      const value = state.valueIn(item);
      if (!isObject(value)) counts.set(value, (counts.get(value) ?? 0) + 1);
      return [state.viewOf(item), counts.get(value) ?? 1];
    }),
  );
}
