import { BadFunctionCallException } from './bad-function-call-exception.js';

/**
 * A method was called on an object that is not set up for it.
 *
 * @example
 * ```ts
 * const error = new BadMethodCallException('Something went wrong', { code: 7 });
 * error.name; // => 'BadMethodCallException'
 * error instanceof BadFunctionCallException; // => true
 * ```
 */
export class BadMethodCallException extends BadFunctionCallException {}

BadMethodCallException.prototype.name = BadMethodCallException.name;
