import { INSPECT, type Inspect } from '../core/container.js';
import { describe } from '../core/describe.js';
import { UnexpectedValueException } from '../exceptions/unexpected-value-exception.js';

/** Says in words what a type accepts. */
export const EXPECTED: unique symbol = Symbol();

/**
 * A box that only ever holds a value of one type, for data that arrives at run time. With no
 * argument it holds the class's `__default`; an explicit `undefined` is checked like any value.
 *
 * @example
 * ```ts
 * class Port extends SplType<number> {
 *   static override readonly __default = 80;
 *   protected accepts(value: unknown) {
 *     return Number.isInteger(value) && (value as number) > 0;
 *   }
 * }
 * [new Port().value, new Port(443).value]; // => [80, 443]
 * ```
 */
export abstract class SplType<T> {
  /** What an instance holds when it is given nothing. */
  static readonly __default: unknown = undefined;

  #value: T;

  /** @throws UnexpectedValueException if the value is not of the type. */
  constructor(...given: [value?: unknown]) {
    this.#value = this.#check(given.length ? given[0] : new.target.__default);
  }

  /** The value. Setting one of the wrong type throws, and changes nothing. */
  get value(): T {
    return this.#value;
  }

  set value(value: T) {
    this.#value = this.#check(value);
  }

  /** Whether a value is of the type. It is first called before a subclass's fields exist. */
  protected abstract accepts(value: unknown): boolean;

  /** The value, so that the box works in arithmetic and comparisons. */
  valueOf(): T {
    return this.#value;
  }

  /** The value as a string. */
  toString(): string {
    return String(this.#value);
  }

  /** The value. */
  toJSON(): T {
    return this.#value;
  }

  /** What `serialize` stores. */
  __serialize(): { value: T } {
    return { value: this.#value };
  }

  /** Takes back what `__serialize` gave, and checks it. */
  __unserialize(data: { value: T }): void {
    this.value = data.value;
  }

  /** @internal */
  [INSPECT](_depth: number, options: object, inspect: Inspect): string {
    return `${this.constructor.name}(${inspect(this.#value, options)})`;
  }

  /** @internal */
  [EXPECTED](): string {
    return `a valid ${this.constructor.name}`;
  }

  #check(value: unknown): T {
    if (this.accepts(value)) return value as T;
    throw new UnexpectedValueException(`Value must be ${this[EXPECTED]()}, got ${describe(value)}`);
  }
}
