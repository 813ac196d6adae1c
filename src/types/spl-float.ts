import { EXPECTED, SplType } from './spl-type.js';

/**
 * A box for a number, whole or not.
 *
 * @example
 * ```ts
 * new SplFloat(JSON.parse('1.5')).value; // => 1.5
 * new SplFloat().value; // => 0
 * ```
 */
export class SplFloat extends SplType<number> {
  static override readonly __default: number = 0;

  protected accepts(value: unknown): boolean {
    return typeof value === 'number';
  }

  /** @internal */
  override [EXPECTED](): string {
    return 'a number';
  }
}
