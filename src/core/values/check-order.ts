// A comparator of the user's may answer with something that would put elements out of order.

import type { Comparator } from './compare.js';
import { refusal } from './promises.js';
import { isPromise } from './realms.js';

/** The errors made here. A heap tells them from the comparator's own. */
const refusals = new WeakSet<object>();

/** Whether an error came from {@link checkedCompare} itself. */
export function isRefusal(error: unknown): boolean {
  return refusals.has(error as object);
}

/** Something with a comparator for a method. */
interface Order<T> {
  compare(a: T, b: T): number;
}

/**
 * Asks a comparator, and checks its answer.
 *
 * @throws TypeError for a promise, which would count as a tie, and for a comparator that says only
 * yes or no. One boolean does not show that, since `a < b ? -1 : a > b` is right.
 */
export function checkedCompare<T>(order: Order<T>, a: T, b: T): number {
  const answer = order.compare(a, b);
  if (typeof answer !== 'number') checkNonNumber(answer, order, a, b);
  return answer;
}

function checkNonNumber<T>(answer: unknown, order: Order<T>, a: T, b: T): void {
  let error;
  if (isPromise(answer)) {
    error = refusal(answer, 'A comparator must return a number, got a promise');
  } else if (typeof answer === 'boolean' && (order.compare(b, a) as unknown) === !answer) {
    error = new TypeError(
      'A comparator must return a number, as in (a, b) => a - b, got a boolean',
    );
  }
  if (!error) return;
  refusals.add(error);
  throw error;
}

/** The same comparator, with its answers checked. */
export function checkedComparator<T>(compare: Comparator<T>): Comparator<T> {
  const order = { compare };
  return (a, b) => checkedCompare(order, a, b);
}
