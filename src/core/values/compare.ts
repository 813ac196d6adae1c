import { describe } from './describe.js';

/** Orders two values as `Array.prototype.sort` wants: negative if `a` comes first. */
export type Comparator<V> = (a: V, b: V) => number;

/** The types that have an order. Two values can be compared if their types have the same number. */
const KINDS: Record<string, number> = { number: 1, bigint: 1, string: 2, boolean: 3 };

/**
 * The default order, in place of PHP's `<=>`. It orders numbers and bigints, strings (by code
 * unit), booleans, dates, and arrays (by length, then element by element).
 *
 * @throws TypeError for `NaN`, or for a pair that has no order.
 */
export function compare(a: unknown, b: unknown): number {
  if (a instanceof Date && b instanceof Date) return compare(+a, +b);
  if (Array.isArray(a) && Array.isArray(b)) {
    let order = compare(a.length, b.length);
    for (let i = 0; !order && i < a.length; i++) order = compare(a[i], b[i]);
    return order;
  }
  if (a === b) return 0;
  if (KINDS[typeof a] && KINDS[typeof a] === KINDS[typeof b]) {
    if (a! < b!) return -1;
    if (a! >= b!) return a! > b! ? 1 : 0;
  }
  throw new TypeError(`Cannot compare ${describe(a)} with ${describe(b)}`);
}
