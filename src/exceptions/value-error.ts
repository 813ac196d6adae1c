import { codeIn, type GivenExceptionOptions } from './options.js';

/**
 * An argument has the right type but a value that is not allowed.
 *
 * @example
 * ```ts
 * new ValueError('Size -1 is negative') instanceof RangeError; // => true
 * ```
 */
export class ValueError extends RangeError {
  /** The number given to the constructor, or 0. */
  declare readonly code: number;

  constructor(message?: string, options?: GivenExceptionOptions) {
    super(message, options);
    this.code = codeIn(options);
  }
}

ValueError.prototype.name = ValueError.name;
