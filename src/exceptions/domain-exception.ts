import { LogicException } from './logic-exception.js';

/**
 * A value lies outside the set for which an operation is defined.
 *
 * @example
 * ```ts
 * const error = new DomainException('Something went wrong', { code: 7 });
 * error.name; // => 'DomainException'
 * error instanceof LogicException; // => true
 * ```
 */
export class DomainException extends LogicException {}

DomainException.prototype.name = DomainException.name;
