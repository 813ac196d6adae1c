import { ValueError } from '../../exceptions/value-error.js';
import { fitsInt64 } from '../format.js';

/** PHP's shortest form of a float. It turns to an exponent sooner than JavaScript does. */
export function floatText(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e-4 && size < 1e17) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0' : '0';
  if (!Number.isFinite(value)) return value > 0 ? 'INF' : value < 0 ? '-INF' : 'NAN';
  const [digits, exponent] = value.toExponential().split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}E${exponent}`;
}

export function numberToken(value: number | bigint): string {
  if (typeof value === 'bigint') {
    if (!fitsInt64(value))
      throw new ValueError(`Cannot serialize ${value}: PHP's integers have 64 bits`);
    return `i:${value};`;
  }
  return Number.isSafeInteger(value) && !Object.is(value, -0)
    ? `i:${value};`
    : `d:${floatText(value)};`;
}
