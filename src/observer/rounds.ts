// What goes wrong in rounds of notifications: observers that throw, and rounds that never end.

import { OverflowException } from '../exceptions/overflow-exception.js';

/** From this depth on, a full call stack is blamed on the rounds, and not on one observer. */
const SUSPECT_DEPTH = 8;
/** Measuring the stack takes as long as many rounds, so only one deep round in this many does it. */
const ROUNDS_PER_MEASURE = 16;
const RUNAWAY = 'Observers keep calling notify() inside notify()';

/** Rounds of different subjects nest too, so there is one count for all. A runaway ends them all. */
export const rounds = { depth: 0, runaway: undefined as OverflowException | undefined };
let deepRounds = 0;

const runaway = () => (rounds.runaway ??= new OverflowException(RUNAWAY));

/**
 * Counts a round, and returns the depth to go back to.
 *
 * An observer may catch a stack overflow, and so hide it. Observers that do, and notify again, would
 * start rounds for ever. Most of those begin near the end of the stack, where a measure soon sees one.
 *
 * @throws OverflowException if the call stack is nearly full.
 */
export function beginRound(roundsPerMeasure = ROUNDS_PER_MEASURE): number {
  if (rounds.depth === 0) rounds.runaway = undefined;
  const isDue = rounds.depth >= SUSPECT_DEPTH && ++deepRounds % roundsPerMeasure === 0;
  if (rounds.runaway || (isDue && !stackHasRoom())) throw runaway();
  return rounds.depth++;
}

/** Whether a call with 8,192 arguments, which take 64 kB, fits on the call stack. */
function stackHasRoom(): boolean {
  try {
    Reflect.apply(Number, undefined, new Array(8192));
    return true;
  } catch {
    return false;
  }
}

/** Counts one call as a round. An async round is on the call stack only that long. */
export function callInRound(call: () => unknown): unknown {
  // Each measures, since after one hidden overflow the other observers go on from an empty stack.
  const depth = beginRound(1);
  try {
    const result = call();
    const error = rounds.runaway;
    // The observer may catch the runaway, but its round ends all the same.
    return error ? Promise.allSettled([result]).then(() => Promise.reject(error)) : result;
  } finally {
    rounds.depth = depth;
  }
}

/** Notes an observer's error, so that the round can go on. It throws if the round must not. */
export function noteError(errors: unknown[], error: unknown, depth: number): unknown[] {
  const message = error instanceof Error ? error.message : '';
  if (message === RUNAWAY) throw error;
  // The words are those of V8 and JavaScriptCore, and of Firefox.
  if (depth >= SUSPECT_DEPTH && /call stack size|too much recursion/.test(message)) throw runaway();
  errors.push(error);
  return errors;
}

/** One error as it is, and several as an `AggregateError`. */
export function combine(errors: unknown[]): unknown {
  if (errors.length === 1) return errors[0];
  return new AggregateError(errors, `${errors.length} observers failed`);
}
