// What a query does with a callback's answer, so that a promise is never taken for a value.

import type { Slot } from '../core/loop/cursor.js';
import { checkFunction } from '../core/values/checks.js';
import { refusal } from '../core/values/promises.js';
import { isPromise } from '../core/values/realms.js';
import type { Callback } from './feed.js';

/** @throws TypeError if `value` is a promise. */
export function checkValue<T>(value: T): T {
  if (!isPromise(value)) return value;
  throw refusal(
    value,
    'A query got a promise where it needs a value: compute the value with mapAsync() first, ' +
      'after toAsync() if the query is synchronous',
  );
}

/** Like {@link checkValue}, but an element that is a promise may stand for itself. */
function checkAnswer(answer: unknown, value: unknown, key: unknown): unknown {
  return answer === value || answer === key ? answer : checkValue(answer);
}

/** Whether a test's answer lets an element pass. A boolean costs no more than the comparisons. */
export function isPass(answer: unknown, element: Slot): boolean {
  if (answer === true || answer === false) return answer;
  return Boolean(checkAnswer(answer, element.value, element.key));
}

/** @throws TypeError unless `callback` is a function. */
export function callable(callback: unknown): Callback {
  return checkFunction('Callback', callback) as Callback;
}

/** A callback whose answer tests or identifies an element. Only the element may be a promise. */
export function deciding(callback: unknown): Callback {
  const decide = callable(callback);
  return (value, key) => checkAnswer(decide(value, key), value, key);
}

/** A callback whose answer is ordered or added up, which no promise can be. */
export function measuring(callback: unknown): Callback {
  const measure = callable(callback);
  return (value, key) => checkValue(measure(value, key));
}

/** The selector that stands in when none is given. */
export function itself<T>(value: T): T {
  return value;
}

/**
 * Guards a promise that a synchronous `reduce` or `scan` hands on as the total. The callback may
 * well wait for it, but adding it to something would give `[object Promise]`, and so
 * is made to throw.
 */
export function guardTotal(total: PromiseLike<unknown>): void {
  Reflect.defineProperty(total, Symbol.toPrimitive, {
    configurable: true,
    value() {
      total.then(undefined, () => {});
      throw new TypeError(
        'The total is a promise: await it, or call toAsync() before reduce() or scan()',
      );
    },
  });
}
