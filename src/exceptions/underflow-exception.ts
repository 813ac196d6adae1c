import { RuntimeException } from './runtime-exception.js';

/**
 * Something was taken from an empty container.
 *
 * @example
 * ```ts
 * const error = new UnderflowException('Something went wrong', { code: 7 });
 * error.name; // => 'UnderflowException'
 * error instanceof RuntimeException; // => true
 * ```
 */
export class UnderflowException extends RuntimeException {}

UnderflowException.prototype.name = UnderflowException.name;
