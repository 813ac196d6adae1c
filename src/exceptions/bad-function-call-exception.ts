import { LogicException } from './logic-exception.js';

/**
 * A function was called in a way it does not support.
 *
 * @example
 * ```ts
 * const error = new BadFunctionCallException('Something went wrong', { code: 7 });
 * error.name; // => 'BadFunctionCallException'
 * error instanceof LogicException; // => true
 * ```
 */
export class BadFunctionCallException extends LogicException {}

BadFunctionCallException.prototype.name = BadFunctionCallException.name;
