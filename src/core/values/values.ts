import { wrongType } from './describe.js';
import { isMap } from './realms.js';

/** Whether `value` is an object literal, or has no prototype, in this realm or another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype!, 'isPrototypeOf');
}

/** Whether `value` is an object with a `toString()` of its own making. */
export function isStringable(value: unknown): boolean {
  if (Object(value) !== value || Array.isArray(value)) return false;
  const { toString } = value as object;
  if (typeof toString !== 'function' || toString === Object.prototype.toString) return false;
  return (
    value instanceof Object ||
    toString !== rootOf(value as object).toString ||
    !Object.getPrototypeOf(value)
  );
}

/** The end of an object's chain of prototypes: as a rule, its realm's `Object.prototype`. */
function rootOf(object: object): object {
  while (Object.getPrototypeOf(object)) object = Object.getPrototypeOf(object) as object;
  return object;
}

/** Whether `value` is mere data: a PHP array that has no `toString()` of its own. */
export function isBareArray(value: unknown): value is object {
  return isPhpArray(value) && !isStringable(value);
}

/** Whether `value` stands for a PHP array: an array, a `Map` or a plain object. */
export function isPhpArray(value: unknown): value is object {
  return Array.isArray(value) || isPlainObject(value) || isMap(value);
}

/** Whether an object's state is out of sight, as a `URL`'s is, or one with only `#private` fields. */
export function isOpaque(object: object): boolean {
  if (Object.prototype.toString.call(object) !== '[object Object]') return true;
  if (isPlainObject(object) || Object.keys(object).length) return false;
  const root = rootOf(object);
  for (let type = object; (type = Object.getPrototypeOf(type)) !== root;) {
    if (Object.values(Object.getOwnPropertyDescriptors(type)).some((one) => one.get)) return true;
  }
  return false;
}

/**
 * PHP's conversion to a string: `true` is `'1'`, `false` and `null` are empty, and an array is
 * `'Array'`.
 *
 * @throws TypeError for an object that has no `toString()`.
 */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value == null || value === false) return '';
  if (value === true) return '1';
  if (Array.isArray(value) || isMap(value)) return 'Array';
  if (Object(value) === value && !isStringable(value)) {
    throw wrongType('A value used as text', 'a primitive or have a toString() method', value);
  }
  return String(value);
}

/** Like {@link toText}, but a plain object counts as an array too. */
export function toLabel(value: unknown): string {
  return isBareArray(value) ? 'Array' : toText(value);
}
