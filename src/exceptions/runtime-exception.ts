import { Exception } from './exception.js';

/**
 * A failure that depends on the data or the environment, and shows only at run time.
 *
 * @example
 * ```ts
 * const error = new RuntimeException('Something went wrong', { code: 7 });
 * error.name; // => 'RuntimeException'
 * error.code; // => 7
 * ```
 */
export class RuntimeException extends Exception {}

RuntimeException.prototype.name = RuntimeException.name;
