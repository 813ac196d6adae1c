import { isObject } from '../../core/values/checks.js';
import { compare } from '../../core/values/compare.js';
import { fitsInt64 } from '../format.js';

const NUMERIC = /^[ \t-\r]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[ \t-\r]*$/i;
const INTEGER = /^\s*[+-]?\d+\s*$/;
/** From here on, the order of UTF-16 code units is not that of UTF-8 bytes. */
const HIGH_UNIT = /[\ud800-\uffff]/;

/**
 * PHP's `<=>`, for null, booleans, numbers, strings and lists.
 *
 * @throws TypeError for any other pair that the default order does not know.
 */
export function compareAsPhp(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return compareStrings(a, b);
  if (Array.isArray(a) && Array.isArray(b)) {
    let order = compare(a.length, b.length);
    for (let i = 0; !order && i < a.length; i++) order = compareAsPhp(a[i], b[i]);
    return order;
  }
  if (!isSimple(a) || !isSimple(b)) return compare(a, b);
  if (a === null && typeof b === 'string') return compare('', b);
  if (b === null && typeof a === 'string') return compare(a, '');
  if ([a, b].some((one) => one === null || typeof one === 'boolean'))
    return compare(isTruthy(a), isTruthy(b));
  if (Array.isArray(a) || Array.isArray(b)) return Array.isArray(a) ? 1 : -1;
  if (typeof a === 'string') return -compareWithString(b, a);
  return typeof b === 'string' ? compareWithString(a, b) : compare(a, b);
}

/** False if the default order is sure to be PHP's for all of these keys. */
export function mayDifferInPhp(keys: unknown[]): boolean {
  const typesByPlace = new Map<string, string>();
  const differs = (key: unknown, place: string): boolean => {
    const type = typeof key === 'bigint' ? 'number' : key === null ? 'null' : typeof key;
    if (!typesByPlace.has(place)) typesByPlace.set(place, type);
    if (typesByPlace.get(place) !== type) return true;
    if (typeof key === 'string') return NUMERIC.test(key) || HIGH_UNIT.test(key);
    return Array.isArray(key) && key.some((item, index) => differs(item, `${place}.${index}`));
  };
  return !keys.every((key) => typeof key === 'number') && keys.some((key) => differs(key, ''));
}

function isSimple(value: unknown): boolean {
  return Array.isArray(value) || (!isObject(value) && value !== undefined);
}

function isTruthy(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value) && value !== '0';
}

function compareStrings(a: string, b: string): number {
  if (!NUMERIC.test(a) || !NUMERIC.test(b)) return compareBytes(a, b);
  const [x, y] = [numberIn(a), numberIn(b)];
  const [isHugeA, isHugeB] = [isHuge(a, x), isHuge(b, y)];
  // Two numbers that overflowed to the same float are told apart by their text.
  if (x === y && ((isHugeA && isHugeB) || !Number.isFinite(Number(x)))) return compareBytes(a, b);
  if (isHugeA && typeof y === 'bigint') return Math.sign(Number(x));
  if (isHugeB && typeof x === 'bigint') return -Math.sign(Number(y));
  return compareNumbers(x, y);
}

function compareWithString(number: unknown, text: string): number {
  if (NUMERIC.test(text)) return compareNumbers(number, numberIn(text));
  // How a float is spelt for this depends on PHP's settings, so that pair has no order here.
  const isInteger = typeof number === 'bigint' || Number.isSafeInteger(number);
  return isInteger ? compareBytes(String(number), text) : compare(number, text);
}

/** Two integers are compared exactly, and any other pair as floats. */
function compareNumbers(a: unknown, b: unknown): number {
  return typeof a === typeof b ? compare(a, b) : compare(Number(a), Number(b));
}

/** An integer as a bigint, and a float as a number. */
function numberIn(text: string): number | bigint {
  const float = Number(text);
  if (!INTEGER.test(text) || Math.abs(float) > 2 ** 63) return float;
  return fitsInt64(BigInt(text)) ? BigInt(text) : float;
}

function isHuge(text: string, number: number | bigint): boolean {
  return typeof number === 'number' && INTEGER.test(text);
}

/** The order of UTF-8 bytes is that of code points. */
function compareBytes(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return compare(a.codePointAt(at) ?? -1, b.codePointAt(at) ?? -1);
}
