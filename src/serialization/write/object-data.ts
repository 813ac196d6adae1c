import { describe, wrongType } from '../../core/values/describe.js';
import { hasMethod } from '../../core/values/has-method.js';
import { isMap } from '../../core/values/realms.js';
import { isOpaque, isPlainObject } from '../../core/values/values.js';
import { formOf } from '../containers/index.js';
import { arrayKey, type PhpArray } from '../format.js';
import { membersOf, originOf } from '../origin.js';
import { plainName } from '../php-object.js';

/** What stands between the braces of an instance's `O:` form. */
export function objectData(object: object, nameOf: (type: object) => string): PhpArray {
  if (hasMethod(object, '__serialize')) {
    const data: unknown = (object as { __serialize(): unknown }).__serialize();
    if (Array.isArray(data) || isMap(data)) return data as PhpArray;
    if (isPlainObject(data))
      return new Map(Object.entries(data).map(([key, value]) => [arrayKey(key), value]));
    throw wrongType('What __serialize() returns', 'an array, a Map or a plain object', data);
  }
  const form = formOf(object);
  if (form) return form.describe(object, nameOf);
  // A date, a Set or an open file keeps its state out of sight, and would come back empty.
  if (!originOf(object)?.members && isOpaque(object)) throw unserializable(object);
  const members = membersOf(object);
  if (!hasMethod(object, '__sleep')) return members;
  const kept = (object as { __sleep(): string[] }).__sleep();
  const all = [...members];
  return new Map(kept.flatMap((name) => all.filter(([key]) => plainName(String(key)) === name)));
}

export function unserializable(value: unknown): TypeError {
  return new TypeError(
    `Cannot serialize ${describe(value)}: convert it, or give its class a __serialize() method`,
  );
}
