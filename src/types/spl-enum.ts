import { describe } from '../core/values/describe.js';
import { EXPECTED, SplType } from './spl-type.js';

type Constant = string | number | boolean | bigint;

/** The constants of an enum class `E`, by name. */
export type ConstantsOf<E> = {
  [
    Name in keyof E as Name extends '__default' | 'prototype'
      ? never
      : E[Name] extends Constant
        ? Name
        : never
  ]: E[Name];
};

/** The union of their values. */
export type EnumValue<E> = ConstantsOf<E>[keyof ConstantsOf<E>];

/**
 * A box for one of its class's static constants. Pass the class's own type, and `value` is typed as
 * their union.
 *
 * @example
 * ```ts
 * class Size extends SplEnum<typeof Size> {
 *   static readonly Small = 's';
 *   static readonly Large = 'l';
 *   static override readonly __default = Size.Small;
 * }
 * const size: 's' | 'l' = new Size('l').value;
 * [size, new Size().value]; // => ['l', 's']
 * new Size().getConstList(); // => { Small: 's', Large: 'l' }
 * ```
 */
export abstract class SplEnum<E = Record<string, Constant>> extends SplType<EnumValue<E>> {
  /** The constants by name, inherited ones first. With `includeDefault`, also `__default`. */
  static getConstList<E>(this: E, includeDefault = false): ConstantsOf<E> {
    const classes: object[] = [];
    for (let type = this as object; type !== SplEnum; type = Object.getPrototypeOf(type))
      classes.unshift(type);
    const isConstant = ([name, value]: [string, unknown]) =>
      Object(value) !== value && value != null && (includeDefault || name !== '__default');
    return Object.fromEntries(classes.flatMap(Object.entries).filter(isConstant)) as ConstantsOf<E>;
  }

  /** The same as the static method. */
  getConstList(includeDefault = false): ConstantsOf<E> {
    return SplEnum.getConstList.call(this.constructor, includeDefault) as ConstantsOf<E>;
  }

  protected accepts(value: unknown): boolean {
    return Object.values(this.getConstList()).includes(value);
  }

  /** @internal */
  override [EXPECTED](): string {
    const values = Object.values(this.getConstList()).map(describe);
    return `a constant of ${this.constructor.name} (${values.join(', ')})`;
  }
}
