import { describe } from './describe.js';

/** Orders two values as `Array.prototype.sort` wants: negative if `a` comes first. */
export type Comparator<V> = (a: V, b: V) => number;

function kindOf(value: unknown): string {
  if (value instanceof Date) return 'date';
  return typeof value === 'bigint' ? 'number' : typeof value;
}

/**
 * The default order, in place of PHP's `<=>`. It orders numbers and bigints, strings (by code
 * unit), booleans, dates, and arrays (by length, then element by element).
 *
 * @throws TypeError for `NaN`, or for a pair that has no order.
 */
export function compare(a: unknown, b: unknown): number {
  if (Array.isArray(a) && Array.isArray(b)) {
    let order = Math.sign(a.length - b.length);
    for (let i = 0; !order && i < a.length; i++) order = compare(a[i], b[i]);
    return order;
  }

  const kind = kindOf(a);
  if (kind === 'object' || kind === 'undefined' || kind === 'symbol' || kind === 'function') {
    if (a === b) return 0;
  } else if (kind === kindOf(b)) {
    if ((a as number) < (b as number)) return -1;
    if ((a as number) > (b as number)) return 1;
    if ((a as number) >= (b as number)) return 0;
  }
  throw new TypeError(`Cannot compare ${describe(a)} with ${describe(b)}`);
}
