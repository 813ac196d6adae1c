// A callback that is async by mistake gives a promise, which must never be taken for its answer.

import { isPromise } from './realms.js';

/** The error for a promise that nothing will wait for. It stands in for any failure of that promise. */
export function refusal(promise: PromiseLike<unknown>, message: string): TypeError {
  Promise.resolve(promise).catch(() => {});
  return new TypeError(message);
}

/**
 * Whether a filter's answer lets an element pass. An element that is a promise may stand for itself.
 *
 * @throws TypeError for any other promise, which would always count as true.
 */
export function passes(answer: unknown, element?: unknown): boolean {
  if (answer === true || answer === false) return answer;
  if (answer === element || !isPromise(answer)) return !!answer;
  throw refusal(answer, 'A promise would always count as true: use a synchronous filter');
}
