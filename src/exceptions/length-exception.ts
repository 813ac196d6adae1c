import { LogicException } from './logic-exception.js';

/**
 * A length is not acceptable.
 *
 * @example
 * ```ts
 * const error = new LengthException('Something went wrong', { code: 7 });
 * error.name; // => 'LengthException'
 * error instanceof LogicException; // => true
 * ```
 */
export class LengthException extends LogicException {}

LengthException.prototype.name = LengthException.name;
