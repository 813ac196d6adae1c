import { LogicException } from './logic-exception.js';

/**
 * An argument is not one the function can work with.
 *
 * @example
 * ```ts
 * const error = new InvalidArgumentException('Something went wrong', { code: 7 });
 * error.name; // => 'InvalidArgumentException'
 * error instanceof LogicException; // => true
 * ```
 */
export class InvalidArgumentException extends LogicException {}

InvalidArgumentException.prototype.name = InvalidArgumentException.name;
