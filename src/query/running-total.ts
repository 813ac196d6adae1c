import { checkFunction } from '../core/values/checks.js';
import { isPromise } from '../core/values/realms.js';
import { guardTotal } from './answers.js';
import type { Callback } from './feed.js';

/** The callback of `reduce` or `scan`. */
export type Reducer = (total: unknown, value: unknown, key: unknown) => unknown;

/** The total of one run of `reduce` or `scan`. */
export interface RunningTotal {
  state: { total: unknown };
  /** Adds an element. If the run can wait, it may give a promise, after which the total is ready. */
  add: Callback;
}

/** @throws TypeError unless `callback` is a function. */
export function reducerOf(callback: unknown): Reducer {
  return checkFunction('Callback', callback) as Reducer;
}

/** Starts from the one value in `initial`, or if that is empty from the first element. */
export function runningTotal(
  callback: Reducer,
  initial: unknown[],
  canWait: boolean,
): RunningTotal {
  const state = { total: initial[0], hasTotal: initial.length > 0 };
  const add: Callback = (value, key) => {
    if (typeof state.total === 'object' && isPromise(state.total)) guardTotal(state.total);
    state.total = state.hasTotal ? callback(state.total, value, key) : value;
    state.hasTotal = true;
  };
  if (!canWait) return { state, add };

  // A caller who starts from a promise chains on it, so the total has to stay one.
  const isChain = isPromise(initial[0]);
  const settle = async () => {
    const total = await state.total;
    if (!isChain) state.total = total;
  };
  const addAndWait: Callback = (value, key) => {
    const isSeed = !state.hasTotal;
    add(value, key);
    if (!isSeed && isPromise(state.total)) return settle();
  };
  return { state, add: addAndWait };
}
