import { EXPECTED, SplType } from './spl-type.js';

/**
 * A box for a string.
 *
 * @example
 * ```ts
 * new SplString(JSON.parse('"tea"')).value; // => 'tea'
 * new SplString().value; // => ''
 * ```
 */
export class SplString extends SplType<string> {
  static override readonly __default: string = '';

  protected accepts(value: unknown): boolean {
    return typeof value === 'string';
  }

  /** @internal */
  override [EXPECTED](): string {
    return 'a string';
  }
}
