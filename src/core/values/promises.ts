// A callback that is async by mistake gives a promise, which must never be taken for its answer.

import { isPromise } from './realms.js';

/** The error for a promise that nothing will wait for. */
export class RefusedPromise extends TypeError {
  constructor(promise: PromiseLike<unknown>, message: string) {
    super(message);
    // This error stands in for any failure of the promise.
    Promise.resolve(promise).catch(() => {});
  }
}

/** A comparator's answer. @throws TypeError if it is a promise, which would count as a tie. */
export function checkOrder(answer: number): number {
  if (typeof answer === 'number' || !isPromise(answer)) return answer;
  throw new RefusedPromise(answer, 'A comparator must return a number, got a promise');
}

/**
 * Whether a filter's answer lets an element pass. An element that is a promise may stand for itself.
 *
 * @throws TypeError for any other promise, which would always count as true.
 */
export function passes(answer: unknown, element: unknown): boolean {
  if (answer === true || answer === false) return answer;
  if (answer === element || !isPromise(answer)) return !!answer;
  throw new RefusedPromise(
    answer,
    'A promise would always count as true: use a synchronous filter',
  );
}
