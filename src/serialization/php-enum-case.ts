import { checkString } from '../core/values/checks.js';

/**
 * A case of a PHP enum. The text names the case, and not its backing value.
 *
 * @example
 * ```ts
 * serialize(new PhpEnumCase('Suit', 'Hearts')); // => 'E:11:"Suit:Hearts";'
 * ```
 */
export class PhpEnumCase {
  constructor(
    readonly className: string,
    readonly caseName: string,
  ) {
    checkString('Class name', className);
    checkString('Case name', caseName);
  }
}
