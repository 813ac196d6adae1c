import { Exception } from './exception.js';

/**
 * A fault in the program itself, which a change to the code should fix.
 *
 * @example
 * ```ts
 * const error = new LogicException('Something went wrong', { code: 7 });
 * error.name; // => 'LogicException'
 * error.code; // => 7
 * ```
 */
export class LogicException extends Exception {}

LogicException.prototype.name = LogicException.name;
