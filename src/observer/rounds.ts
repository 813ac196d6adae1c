// What goes wrong in rounds of notifications: observers that throw, and rounds that never end.

import { OverflowException } from '../exceptions/overflow-exception.js';

/** How deep rounds may nest. As a rule it comes before a stack overflow, which an observer could hide. */
const MAX_DEPTH = 512;
const RUNAWAY = 'Observers keep calling notify() inside notify()';
const OVERFLOWS = ['call stack size', 'too much recursion'];

/** Rounds of different subjects nest too, so there is one count for all. A runaway ends them all. */
export const rounds = { depth: 0, runaway: undefined as OverflowException | undefined };

const runaway = () => (rounds.runaway ??= new OverflowException(RUNAWAY));

/** Counts a round, and returns the depth to go back to. @throws OverflowException if too deep. */
export function beginRound(): number {
  if (!rounds.depth) rounds.runaway = undefined;
  else if (rounds.runaway || rounds.depth >= MAX_DEPTH) throw runaway();
  return rounds.depth++;
}

/** Counts one call as a round. An async round is on the call stack only that long. */
export function callInRound(call: () => unknown): unknown {
  const depth = beginRound();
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
  if (message === RUNAWAY && error instanceof OverflowException) throw error;
  // An echo through many calls fills the stack first. Under 8 rounds deep, blame the observer.
  if (depth >= 8 && OVERFLOWS.some((words) => message.includes(words))) throw runaway();
  errors.push(error);
  return errors;
}

/** One error as it is, and several as an `AggregateError`. */
export function combine(errors: unknown[]): unknown {
  if (errors.length === 1) return errors[0];
  return new AggregateError(errors, `${errors.length} observers failed`);
}
