import { ValueError } from '../../exceptions/value-error.js';
import { wrongType } from './describe.js';

/** @throws TypeError unless `value` is an integer. */
export function checkInteger(subject: string, value: number): number {
  if (!Number.isInteger(value)) throw wrongType(subject, 'an integer', value);
  return value;
}

/** @throws ValueError unless `value` is an integer of at least `min`. */
export function checkAtLeast(subject: string, value: number, min: number): number {
  if (checkInteger(subject, value) >= min) return value;
  throw new ValueError(`${subject} must be at least ${min}, got ${value}`);
}

/** @throws ValueError unless `value` is an integer from `min` to `max`. */
export function checkRange(subject: string, value: number, min: number, max = Infinity): number {
  if (max === Infinity) return checkAtLeast(subject, value, min);
  if (checkInteger(subject, value) >= min && value <= max) return value;
  throw new ValueError(`${subject} must be from ${min} to ${max}, got ${value}`);
}

/** Like {@link checkRange}, for a count that may also be `Infinity`. */
export function checkCount(subject: string, value: number, min = 0): number {
  return value === Infinity ? value : checkAtLeast(subject, value, min);
}

/** @throws ValueError if `flags` has a bit that is not in `known`. */
export function checkFlags(flags: number, known: number): number {
  if ((checkInteger('Flags', flags) & known) === flags) return flags;
  throw new ValueError(`Unknown flag in ${flags}`);
}

/** @throws TypeError unless `value` is a function. */
export function checkFunction<F>(subject: string, value: F): F {
  if (typeof value !== 'function') throw wrongType(subject, 'a function', value);
  return value;
}

/** Whether `value` is anything but a primitive. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** @throws TypeError if `value` is a primitive. */
export function checkObject<O>(subject: string, value: O): O {
  if (isObject(value)) return value;
  throw wrongType(subject, 'an object', value);
}

/** @throws TypeError unless `value` is a string. */
export function checkString(subject: string, value: string): string {
  if (typeof value !== 'string') throw wrongType(subject, 'a string', value);
  return value;
}

/** @throws TypeError unless `value` works in `for...of`. */
export function checkIterable<V>(subject: string, value: Iterable<V>): Iterable<V> {
  if (!value?.[Symbol.iterator]) throw wrongType(subject, 'iterable', value);
  return value;
}

/** Whether `index` is a position among `size` elements. */
export function isIndex(index: number, size: number): boolean {
  return Number.isInteger(index) && index >= 0 && index < size;
}

/**
 * The message for an index that failed {@link isIndex}.
 *
 * @throws TypeError if the fault is that it is not an integer.
 */
export function outOfRange(subject: string, index: number, size: number): string {
  checkInteger(subject, index);
  return `${subject} ${index} is out of range (${size ? `0 to ${size - 1}` : 'empty'})`;
}
