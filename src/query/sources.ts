import type { Traversable } from '../core/interfaces.js';
import { checkSource, isSource } from '../core/loop/to-cursor.js';
import { STATE } from '../core/state.js';
import { hasMethod } from '../core/values/has-method.js';
import { refusal } from '../core/values/promises.js';
import { isPromise } from '../core/values/realms.js';
import { LINK, type Link } from '../iterators/link.js';
import { checkValue } from './answers.js';
import { arrayFeed } from './array-feed.js';
import { asyncFeed, promisedFeed } from './async-feed.js';
import { cursorFeed } from './cursor-feed.js';
import type { Plan } from './feed.js';
import { QueryEnds } from './query-ends.js';

/** Whatever `Query.fromAsync` can read. */
export type AsyncSource<V = unknown> = AsyncIterable<V> | (() => AsyncIterable<V>) | Traversable<V>;

/** The plan for reading a synchronous source. @throws TypeError if it is not one. */
export function planOf(source: unknown): Plan {
  if (Array.isArray(source)) return () => arrayFeed(source);
  if (!isSource(source)) {
    if (isPromise(source)) throw refusal(source, 'A promise is not a source: await it first');
    checkSource(source);
  }
  if (source instanceof QueryEnds) return source[STATE].plan;
  const plan: Plan = () => cursorFeed(source as Traversable);
  // A test with `instanceof` would bring the wrappers into a query's bundle.
  plan.depth = (source as { [LINK]?: Link<unknown, unknown> })[LINK]?.depth;
  return plan;
}

/** The plan for reading a source of either kind. */
export function asyncPlanOf(source: unknown): Plan {
  if (source instanceof QueryEnds) return source[STATE].plan;
  if (hasMethod(source, Symbol.asyncIterator)) {
    return () => asyncFeed(source as AsyncIterable<unknown>);
  }
  return typeof source === 'function' ? () => asyncPlanOf(source())() : planOf(source);
}

/** The plan for reading what a callback gave. `null` and `undefined` are empty. */
export function answerPlanOf(answer: unknown): Plan {
  return planOf(isSource(answer) ? answer : (checkValue(answer) ?? []));
}

/** Like {@link answerPlanOf}, but it waits for a promise, unless that is a source as it stands. */
export function asyncAnswerPlanOf(answer: unknown): Plan {
  if (!isPromise(answer) || isSource(answer) || hasMethod(answer, Symbol.asyncIterator)) {
    return asyncPlanOf(answer ?? []);
  }
  return () => promisedFeed(answer, (source) => asyncPlanOf(source ?? [])());
}
