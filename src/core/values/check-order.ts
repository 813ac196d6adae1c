// A comparator of the user's may answer with something that would put elements out of order.

import type { Comparator } from './compare.js';
import { refusal } from './promises.js';
import { isPromise } from './realms.js';

/** The errors made here. A heap tells them from the comparator's own. */
const refusals = new WeakSet<object>();

/** Whether an error came from {@link checkOrder}. */
export function isRefusal(error: unknown): boolean {
  return refusals.has(error as object);
}

/**
 * Checks what a comparator has answered for `a` and `b`, where that is not a number.
 *
 * @throws TypeError for a promise, which would count as a tie, and for a comparator that says only
 * yes or no. One boolean does not show that, since `a < b ? -1 : a > b` is right.
 */
export function checkOrder<T>(answer: unknown, comparator: Comparator<T>, a: T, b: T): number {
  let error;
  if (isPromise(answer)) {
    error = refusal(answer, 'A comparator must return a number, got a promise');
  } else if (typeof answer === 'boolean' && (comparator(b, a) as unknown) === !answer) {
    error = new TypeError(
      'A comparator must return a number, as in (a, b) => a - b, got a boolean',
    );
  }
  if (!error) return answer as number;
  refusals.add(error);
  throw error;
}

/** The same comparator, with {@link checkOrder} on its answers. */
export function checkedComparator<T>(comparator: Comparator<T>): Comparator<T> {
  return (a, b) => {
    const answer = comparator(a, b);
    return typeof answer === 'number' ? answer : checkOrder(answer, comparator, a, b);
  };
}
