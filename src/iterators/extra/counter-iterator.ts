import { AbstractIterator } from '../../core/abstract-iterator.js';
import { withSameFields } from '../../core/clone.js';
import { describe, wrongType } from '../../core/values/describe.js';
import { ValueError } from '../../exceptions/value-error.js';

/**
 * Counts from `from` up or down to `to`, which it leaves out. `to` may be infinite.
 *
 * @example
 * ```ts
 * [...new CounterIterator(0, 12, 3)]; // => [0, 3, 6, 9]
 * [...new CounterIterator(3, 0)]; // => [3, 2, 1]
 * ```
 */
export class CounterIterator extends AbstractIterator<number, number> {
  #from: number;
  #to: number;
  #step: number;
  #index = 0;

  /**
   * @param step Counting down, it may be given with or without its sign.
   * @throws ValueError if it is 0, or is negative while counting up.
   */
  constructor(from: number, to: number, step = 1) {
    super();
    if (!Number.isFinite(from)) throw wrongType('From', 'a finite number', from);
    if (typeof to !== 'number' || Number.isNaN(to)) throw wrongType('To', 'a number', to);
    if (!Number.isFinite(step)) throw wrongType('Step', 'a finite number', step);
    if (step === 0 || (step < 0 && from < to)) {
      throw new ValueError(`A step of ${describe(step)} never gets from ${from} to ${to}`);
    }
    this.#from = from;
    this.#to = to;
    this.#step = from > to ? -Math.abs(step) : step;
  }

  rewind(): void {
    this.#index = 0;
  }

  valid(): boolean {
    return this.#step > 0 ? this.#value() < this.#to : this.#value() > this.#to;
  }

  current(): number {
    return (this.valid() ? this.#value() : undefined) as number;
  }

  key(): number {
    return this.#index;
  }

  next(): void {
    this.#index++;
  }

  override clone(): this {
    const copy = withSameFields(this, CounterIterator, [0, 0]);
    copy.#from = this.#from;
    copy.#to = this.#to;
    copy.#step = this.#step;
    copy.#index = this.#index;
    return copy;
  }

  /** Multiplying keeps the rounding errors of a fractional step from adding up. */
  #value(): number {
    return this.#from + this.#index * this.#step;
  }
}
