import { isObject } from '../core/values/checks.js';
import { wrongType } from '../core/values/describe.js';

/**
 * PHP converts one scalar to another before it judges the value, but never an array or an object.
 *
 * @throws TypeError if `value` is one of those.
 */
export function checkScalar<T>(subject: string, expected: string, value: T): T {
  if (isObject(value)) throw wrongType(subject, expected, value);
  return value;
}
