import { codeIn, type GivenExceptionOptions } from './options.js';

/**
 * The common parent of SPL's exceptions: an `Error` with a numeric `code`.
 *
 * @example
 * ```ts
 * new OutOfRangeException('No such page', { code: 404 }) instanceof Exception; // => true
 * ```
 */
export class Exception extends Error {
  /** The number given to the constructor, or 0. */
  declare readonly code: number;

  constructor(message?: string, options?: GivenExceptionOptions) {
    super(message, options);
    this.code = codeIn(options);
  }
}

Exception.prototype.name = Exception.name;
