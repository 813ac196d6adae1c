// What goes wrong in rounds of notifications: observers that throw, and rounds that never end.

import { OverflowException } from '../exceptions/overflow-exception.js';

/** An observer may notify in its turn. Each time that rounds nest this much deeper, room is checked. */
const DEEP = 16;

/** Rounds of different subjects nest too, so there is one count for all. */
export const rounds: { depth: number; runaway: OverflowException | undefined } = {
  depth: 0,
  runaway: undefined,
};

/** The depth at which room is checked next. Only a runaway lowers it, so honest nesting pays once. */
let nextCheck = DEEP;

/** Every error that `runaway()` has made. An async round may meet one long after it was made. */
const runaways = new WeakSet<object>();

/** Counts a round, and returns the depth to go back to. @throws OverflowException if too deep. */
export function beginRound(): number {
  if (rounds.depth === 0) rounds.runaway = undefined;
  else if (rounds.runaway || (rounds.depth >= nextCheck && !hasRoom())) throw runaway();
  return rounds.depth++;
}

/** Counts one call as a round. An async round is on the call stack only that long. */
export function callInRound(call: () => unknown): unknown {
  const depth = beginRound();
  try {
    return call();
  } finally {
    rounds.depth = depth;
  }
}

/** Notes an observer's error, so that the round can go on. It throws if the round must not. */
export function noteError(errors: unknown[], error: unknown, depth: number): unknown[] {
  if (runaways.has(error as object)) throw error;
  // Nearer the surface, an overflow is more likely the observer's own.
  if (depth >= DEEP / 2 && isStackOverflow(error)) throw runaway();
  errors.push(error);
  return errors;
}

/** One error as it is, and several as an `AggregateError`. */
export function combine(errors: unknown[]): unknown {
  if (errors.length === 1) return errors[0];
  return new AggregateError(errors, `${errors.length} observers failed`);
}

function runaway(): OverflowException {
  nextCheck = DEEP;
  rounds.runaway ??= new OverflowException('Observers keep calling notify() inside notify()');
  runaways.add(rounds.runaway);
  return rounds.runaway;
}

/** Whether the call stack has room for 8,192 arguments. An observer could hide a real overflow. */
function hasRoom(): boolean {
  try {
    Reflect.apply(Number, undefined, new Array(8192));
    nextCheck += DEEP;
    return true;
  } catch {
    return false;
  }
}

function isStackOverflow(error: unknown): boolean {
  // No regular expression: compiling one this near the end of the stack may fail too.
  const message = error instanceof Error ? error.message : '';
  return message.includes('call stack size') || message.includes('too much recursion');
}
