import { RuntimeException } from './runtime-exception.js';

/**
 * Something grew past its limit.
 *
 * @example
 * ```ts
 * const error = new OverflowException('Something went wrong', { code: 7 });
 * error.name; // => 'OverflowException'
 * error instanceof RuntimeException; // => true
 * ```
 */
export class OverflowException extends RuntimeException {}

OverflowException.prototype.name = OverflowException.name;
