import { INSPECT, type Inspect } from '../core/container/container.js';
import { describe } from '../core/values/describe.js';
import { UnexpectedValueException } from '../exceptions/unexpected-value-exception.js';

/** Kept out here, and not in a field, so that `unserialize` can fill a box that has no default. */
const values = new WeakMap<object, unknown>();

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

  /** @throws UnexpectedValueException if the value is not of the type. */
  constructor(...given: [value?: unknown]) {
    values.set(this, check(this, given.length ? given[0] : new.target.__default));
  }

  /** The value. Setting one of the wrong type throws, and changes nothing. */
  get value(): T {
    return values.get(this) as T;
  }

  set value(value: T) {
    values.set(this, check(this, value));
  }

  /** Whether a value is of the type. It is first called before a subclass's fields exist. */
  protected abstract accepts(value: unknown): boolean;

  /** The value, so that the box works in arithmetic and comparisons. */
  valueOf(): T {
    return values.get(this) as T;
  }

  /** The value as a string. */
  toString(): string {
    return String(values.get(this) as T);
  }

  /** The value. */
  toJSON(): T {
    return values.get(this) as T;
  }

  /** What `serialize` stores. */
  __serialize(): { value: T } {
    return { value: values.get(this) as T };
  }

  /** Takes back what `__serialize` gave, and checks it. */
  __unserialize(data: { value: T }): void {
    this.value = data.value;
  }

  /** @internal */
  [INSPECT](_depth: number, options: object, inspect: Inspect): string {
    return `${this.constructor.name}(${inspect(values.get(this) as T, options)})`;
  }

  /** @internal */
  [EXPECTED](): string {
    return `a valid ${this.constructor.name}`;
  }
}

function check(box: SplType<unknown>, value: unknown): unknown {
  if (box['accepts'](value)) return value;
  throw new UnexpectedValueException(`Value must be ${box[EXPECTED]()}, got ${describe(value)}`);
}
