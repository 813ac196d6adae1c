import { LogicException } from './logic-exception.js';

/**
 * The program asked for an index that it should have known is not there.
 *
 * @example
 * ```ts
 * const error = new OutOfRangeException('Something went wrong', { code: 7 });
 * error.name; // => 'OutOfRangeException'
 * error instanceof LogicException; // => true
 * ```
 */
export class OutOfRangeException extends LogicException {}

OutOfRangeException.prototype.name = OutOfRangeException.name;
