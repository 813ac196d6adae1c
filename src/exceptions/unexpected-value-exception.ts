import { RuntimeException } from './runtime-exception.js';

/**
 * A value, often from outside the program, is not one of those expected.
 *
 * @example
 * ```ts
 * const error = new UnexpectedValueException('Something went wrong', { code: 7 });
 * error.name; // => 'UnexpectedValueException'
 * error instanceof RuntimeException; // => true
 * ```
 */
export class UnexpectedValueException extends RuntimeException {}

UnexpectedValueException.prototype.name = UnexpectedValueException.name;
