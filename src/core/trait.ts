import { checkFunction, checkString } from './values/checks.js';

/** Any class, abstract or not. */
export type Class<T = object> = abstract new (...args: never[]) => T;

/** The classes that traits have made, each with the name of its trait. */
const layers = new WeakMap<object, string>();

/**
 * Names a mixin, a function from a class to a subclass of it, so that `classUses` can report it.
 *
 * @example
 * ```ts
 * class Page { title = 'Home'; }
 * const Printable = trait('Printable', (Base: typeof Page) => class extends Base {
 *   print() { return `<${this.title}>`; }
 * });
 * class Receipt extends Printable(Page) {}
 * new Receipt().print(); // => '<Home>'
 * classUses(Receipt); // => ['Printable']
 * ```
 */
export function trait<Mixin extends (base: never) => Class>(name: string, mixin: Mixin): Mixin {
  checkString('Name', name);
  checkFunction('Mixin', mixin);
  return ((base: never) => {
    const layer = checkFunction('What a mixin returns', mixin(checkFunction('Base class', base)));
    if (layer !== base) layers.set(layer, name);
    return layer;
  }) as Mixin;
}

/** The name of the trait that made a class, if one did. */
export function traitOf(type: object): string | undefined {
  return layers.get(type);
}
