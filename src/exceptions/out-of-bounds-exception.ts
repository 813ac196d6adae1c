import { RuntimeException } from './runtime-exception.js';

/**
 * A key or position is not present in the data.
 *
 * @example
 * ```ts
 * const error = new OutOfBoundsException('Something went wrong', { code: 7 });
 * error.name; // => 'OutOfBoundsException'
 * error instanceof RuntimeException; // => true
 * ```
 */
export class OutOfBoundsException extends RuntimeException {}

OutOfBoundsException.prototype.name = OutOfBoundsException.name;
