import { ValueError } from '../exceptions/value-error.js';
import { checkInteger } from '../core/values/checks.js';
import { compare, type Comparator } from '../core/values/compare.js';
import { toText } from '../core/values/values.js';
import { compareNaturally } from './natural-order.js';

/** Sort in the default order. */
export const SORT_REGULAR = 0;
/** Sort as numbers. A string counts as the number it starts with, or as 0. */
export const SORT_NUMERIC = 1;
/** Sort as strings, by code unit. */
export const SORT_STRING = 2;
/** Sort as strings, by the rules of the current locale. */
export const SORT_LOCALE_STRING = 5;
/** Sort as strings, with runs of digits read as numbers. */
export const SORT_NATURAL = 6;
/** Add to `SORT_STRING` or `SORT_NATURAL` to ignore the case of ASCII letters. */
export const SORT_FLAG_CASE = 8;

const NUMERIC_PREFIX = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i;

function toNumber(value: unknown): unknown {
  if (typeof value === 'string') return Number(NUMERIC_PREFIX.exec(value)?.[0] ?? 0);
  return value == null || typeof value === 'boolean' ? Number(value ?? 0) : value;
}

const lower = (value: unknown) => toText(value).replace(/[A-Z]+/g, (run) => run.toLowerCase());
const upper = (value: unknown) => toText(value).replace(/[a-z]+/g, (run) => run.toUpperCase());

/** The default order for keys, which may mix integers and strings as PHP's do. */
export function compareKeys(a: unknown, b: unknown): number {
  if (typeof a === typeof b) return compare(a, b);
  const isNumeric = (key: unknown) => NUMERIC_PREFIX.exec(toText(key))?.[0] === toText(key);
  return isNumeric(a) && isNumeric(b)
    ? compare(Number(a), Number(b))
    : compare(toText(a), toText(b));
}

/** The comparator that a combination of `SORT_*` flags stands for. */
export function orderFor(flags: number, regular: Comparator<unknown>): Comparator<unknown> {
  const ignoreCase = checkInteger('Flags', flags) & SORT_FLAG_CASE;
  switch (flags - ignoreCase) {
    case SORT_REGULAR:
      return regular;
    case SORT_NUMERIC:
      return (a, b) => compare(toNumber(a), toNumber(b));
    case SORT_STRING: {
      const text = ignoreCase ? lower : toText;
      return (a, b) => compare(text(a), text(b));
    }
    case SORT_LOCALE_STRING:
      return (a, b) => toText(a).localeCompare(toText(b));
    case SORT_NATURAL: {
      // PHP folds to upper case here and to lower case above, which moves `_` and its neighbours.
      const text = ignoreCase ? upper : toText;
      return (a, b) => compareNaturally(text(a), text(b));
    }
    default:
      throw new ValueError(`Unknown sort flag in ${flags}`);
  }
}
