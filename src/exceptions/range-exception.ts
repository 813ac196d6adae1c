import { RuntimeException } from './runtime-exception.js';

/**
 * A computed value fell outside its valid range.
 *
 * @example
 * ```ts
 * const error = new RangeException('Something went wrong', { code: 7 });
 * error.name; // => 'RangeException'
 * error instanceof RuntimeException; // => true
 * ```
 */
export class RangeException extends RuntimeException {}

RangeException.prototype.name = RangeException.name;
