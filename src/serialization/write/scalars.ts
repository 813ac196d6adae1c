import { floatText } from '../../core/values/float-text.js';
import { ValueError } from '../../exceptions/value-error.js';
import { fitsInt64 } from '../format.js';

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
