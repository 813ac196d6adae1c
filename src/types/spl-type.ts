import { CONTENTS } from '../core/container/contents.js';
import { INSPECT, type InspectArguments } from '../core/container/print.js';
import { describe } from '../core/values/describe.js';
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

  /**
   * The value. It is not `#private`, so that test tools compare it, it works behind a proxy, and
   * `unserialize` can fill a box that has no default.
   *
   * @internal
   */
  declare [CONTENTS]: T;

  /** @throws UnexpectedValueException if the value is not of the type. */
  constructor(...given: [value?: unknown]) {
    this[CONTENTS] = check(this, given.length ? given[0] : new.target.__default);
  }

  /** The value. Setting one of the wrong type throws, and changes nothing. */
  get value(): T {
    return this[CONTENTS];
  }

  set value(value: T) {
    this[CONTENTS] = check(this, value);
  }

  /** Whether a value is of the type. It is first called before a subclass's fields exist. */
  protected abstract accepts(value: unknown): boolean;

  /** The value, so that the box works in arithmetic and comparisons. */
  valueOf(): T {
    return this[CONTENTS];
  }

  /** The value as a string. */
  toString(): string {
    return String(this[CONTENTS]);
  }

  /** The value. */
  toJSON(): T {
    return this[CONTENTS];
  }

  /** What `serialize` stores. */
  __serialize(): { value: T } {
    return { value: this[CONTENTS] };
  }

  /** Takes back what `__serialize` gave, and checks it. */
  __unserialize(data: { value: T }): void {
    this.value = data.value;
  }

  /** @internal */
  [INSPECT](...[, options = {}, inspect = options.inspect ?? describe]: InspectArguments): string {
    return `${this.constructor.name}(${inspect(this[CONTENTS], options)})`;
  }

  /** @internal */
  [EXPECTED](): string {
    return `a valid ${this.constructor.name}`;
  }
}

function check<T>(box: SplType<T>, value: unknown): T {
  if (box['accepts'](value)) return value as T;
  throw new UnexpectedValueException(`Value must be ${box[EXPECTED]()}, got ${describe(value)}`);
}
