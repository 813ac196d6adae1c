import { wrongType } from '../core/values/describe.js';

/**
 * A number that PHP must see as a float even though it is whole.
 *
 * @example
 * ```ts
 * [serialize(2), serialize(new PhpFloat(2))]; // => ['i:2;', 'd:2;']
 * ```
 */
export class PhpFloat {
  constructor(readonly value: number) {
    if (typeof value !== 'number') throw wrongType('Value', 'a number', value);
  }

  /** The number, so that it works in arithmetic. */
  valueOf(): number {
    return this.value;
  }

  /** The number. */
  toJSON(): number {
    return this.value;
  }
}
