import { describe, wrongType } from '../core/values/describe.js';
import type { Class } from '../core/trait.js';
import { isMap } from '../core/values/realms.js';
import { ValueError } from '../exceptions/value-error.js';
import type { PhpKey } from './php-object.js';

// What the reader and the writer have to agree on.

/** How many arrays and objects may lie one within another, as in PHP. */
export const MAX_DEPTH = 4096;

/** Classes by the names that PHP knows them by. In an array, each goes by its own `name`. */
export type Classes =
  readonly Class[] | ReadonlyMap<string, Class> | Readonly<Record<string, Class>>;

/** A PHP array as it is read: a list is an array, and any other is a `Map`. */
export type PhpArray = unknown[] | Map<PhpKey, unknown>;

/**
 * Which `C:` payloads are known to hold no values that references count: the `'opaque'` ones, which
 * do not read as serialized values, or `'all'` of them.
 */
export type UncountedPayloads = 'opaque' | 'all';

/** @throws ValueError unless an option is absent or one of its choices. */
export function checkChoice<T extends string>(
  option: string,
  given: T | undefined,
  ...choices: T[]
): T | undefined {
  if (given === undefined || choices.includes(given)) return given;
  const expected = choices.map((choice) => describe(choice)).join(' or ');
  throw new ValueError(`The option ${option} must be ${expected}, not ${describe(given)}`);
}

export function classEntries(option: string, classes: Classes = []): [string, Class][] {
  if (typeof classes !== 'object') throw wrongType(option, 'an array, a Map or an object', classes);
  const entries: [string, Class][] = Array.isArray(classes)
    ? classes.map((type: Class) => [type?.name, type])
    : [...(isMap(classes) ? (classes as Map<string, Class>) : Object.entries(classes))];
  for (const [, type] of entries)
    if (!isClass(type)) throw wrongType(`Each of ${option}`, 'a class', type);
  return entries;
}

export function isClass(value: unknown): value is Class {
  return typeof value === 'function' && typeof value.prototype === 'object';
}

export function isClassName(name: string): boolean {
  return /^[\w\x80-\uffff][\w\\\x80-\uffff]*$/.test(name);
}

/** @throws ValueError if PHP would not take it. */
export function checkClassName(name: string): string {
  if (isClassName(name)) return name;
  throw new ValueError(
    `${describe(name)} is not a name for a PHP class: give one with the "classes" option`,
  );
}

export function fitsInt64(integer: bigint): boolean {
  return BigInt.asIntN(64, integer) === integer;
}

/** As in PHP, a string that spells a 64-bit integer is the same array key as that integer. */
export function arrayKey(key: PhpKey): PhpKey {
  if (typeof key !== 'string' || key.charCodeAt(0) > 57 || !/^(0|-?[1-9]\d{0,18})$/.test(key))
    return key;
  if (Number.isSafeInteger(+key)) return +key;
  return fitsInt64(BigInt(key)) ? BigInt(key) : key;
}
