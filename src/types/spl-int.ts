import { EXPECTED, SplType } from './spl-type.js';

/**
 * A box for an integer that a number holds exactly.
 *
 * @example
 * ```ts
 * new SplInt(JSON.parse('42')).value; // => 42
 * new SplInt().value; // => 0
 * ```
 */
export class SplInt extends SplType<number> {
  static override readonly __default: number = 0;

  protected accepts(value: unknown): boolean {
    return Number.isSafeInteger(value);
  }

  /** @internal */
  override [EXPECTED](): string {
    return 'an integer';
  }
}
