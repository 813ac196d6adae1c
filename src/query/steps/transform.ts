// Steps that change each element, and keep their number.

import type { Slot } from '../../core/loop/cursor.js';
import { wrongType } from '../../core/values/describe.js';
import { hasMethod } from '../../core/values/has-method.js';
import { isDate, isMap, isPromise, isRegExp, isSet } from '../../core/values/realms.js';
import { isOpaque } from '../../core/values/values.js';
import { checkValue } from '../answers.js';
import { perRun, put, stepOf, type Callback, type Step } from '../feed.js';
import { runningTotal, type Reducer } from '../running-total.js';

export function map(callback: Callback): Step {
  return stepOf((pull) => (into) => {
    const answer = pull(into);
    if (answer === true) into.value = callback(into.value, into.key);
    return answer;
  });
}

export function mapKeys(callback: Callback): Step {
  return stepOf((pull) => (into) => {
    const answer = pull(into);
    if (answer === true) into.key = callback(into.value, into.key);
    return answer;
  });
}

/** Shows each element to `look`, and holds it back until a promise from that is fulfilled. */
export function tapAndWait(look: Callback): Step {
  return stepOf((pull) => {
    let held: Slot | undefined;
    let looking: Promise<unknown> | undefined;
    return (into) => {
      if (looking) return looking;
      if (held) {
        put(into, held.value, held.key);
        held = undefined;
        return true;
      }
      const answer = pull(into);
      if (answer !== true) return answer;
      const result = look(into.value, into.key);
      if (!isPromise(result)) return true;
      held = { ...into };
      return (looking = Promise.resolve(result).then(() => (looking = undefined)));
    };
  });
}

export function scan(callback: Reducer, initial: unknown[], canWait: boolean): Step {
  return perRun(() => {
    const { state, add } = runningTotal(callback, initial, canWait);
    return (plan) => map(() => state.total)(tapAndWait(add)(plan));
  });
}

/** Takes each value for a pair of key and value. */
export const unpair: Step = stepOf((pull) => (into) => {
  const answer = pull(into);
  if (answer !== true) return answer;
  const pair = into.value;
  if (Array.isArray(pair)) return put(into, pair[1], pair[0]);
  throw wrongType('Each entry', 'an array of a key and a value', checkValue(pair));
});

export const flip: Step = stepOf((pull) => (into) => {
  const answer = pull(into);
  return answer === true ? put(into, into.key, into.value) : answer;
});

export const reindex: Step = perRun(() => {
  let index = 0;
  return mapKeys(() => index++);
});

/** A shallow copy of an object, by its own `clone()` if it has one. */
export function shallowCopy(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (hasMethod(value, 'clone')) return (value as { clone(): unknown }).clone();
  if (Array.isArray(value)) return value.slice();
  // A Buffer's own `slice` would share its memory.
  if (hasMethod(value, 'subarray') && ArrayBuffer.isView(value))
    return Uint8Array.prototype.slice.call(value);

  const isBuiltIn = [isDate, isMap, isSet, isRegExp].some((isKind) => isKind(value));
  if (isBuiltIn) return Reflect.construct(value.constructor, [value]);
  if (isOpaque(value))
    throw wrongType('An object with hidden state', 'given a clone() method', value);
  return Object.create(
    Object.getPrototypeOf(value),
    Object.getOwnPropertyDescriptors({ ...value }),
  );
}
