import { AbstractIterator } from '../core/abstract-iterator.js';
import { BadMethodCallException } from '../exceptions/bad-method-call-exception.js';

/**
 * An iterator with no elements: the Null Object of the family.
 *
 * @example
 * ```ts
 * [...new EmptyIterator()]; // => []
 * ```
 */
export class EmptyIterator extends AbstractIterator<never, never> {
  rewind(): void {}

  valid(): boolean {
    return false;
  }

  /** @throws BadMethodCallException always. */
  current(): never {
    throw new BadMethodCallException('Accessing the value of an EmptyIterator');
  }

  /** @throws BadMethodCallException always. */
  key(): never {
    throw new BadMethodCallException('Accessing the key of an EmptyIterator');
  }

  next(): void {}
}
