import { describe } from './describe.js';
import { isDate } from './realms.js';

/** Orders two values as `Array.prototype.sort` wants: negative if `a` comes first. */
export type Comparator<V> = (a: V, b: V) => number;

/** The kind of a number, a bigint or a boolean. Two of them can be compared if they are of one kind. */
function kindOf(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  return typeof value === 'boolean' ? 'boolean' : undefined;
}

/**
 * The default order, in place of PHP's `<=>`. It orders numbers and bigints, strings (by code
 * unit), booleans, dates, and arrays (by length, then element by element).
 *
 * @throws TypeError for `NaN`, or for a pair that has no order.
 */
export function compare(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : +(a !== b);
  if (kindOf(a) && kindOf(a) === kindOf(b)) {
    if (a! < b!) return -1;
    if (a! >= b!) return a! > b! ? 1 : 0;
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    let order = compare(a.length, b.length);
    for (let i = 0; !order && i < a.length; i++) order = compare(a[i], b[i]);
    return order;
  }
  if (isDate(a) && isDate(b)) return compare(+a, +b);
  if (a === b) return 0;
  const advice = typeof a === 'object' ? ': pass a comparator' : '';
  throw new TypeError(`Cannot compare ${describe(a)} with ${describe(b)}${advice}`);
}
