import { EXPECTED, SplType } from './spl-type.js';

/**
 * A box for `true` or `false`.
 *
 * @example
 * ```ts
 * new SplBool(JSON.parse('true')).value; // => true
 * new SplBool().value; // => false
 * ```
 */
export class SplBool extends SplType<boolean> {
  static override readonly __default: boolean = false;

  protected accepts(value: unknown): boolean {
    return typeof value === 'boolean';
  }

  /** @internal */
  override [EXPECTED](): string {
    return 'a boolean';
  }
}
