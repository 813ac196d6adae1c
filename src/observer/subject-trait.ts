import { INSPECT } from '../core/container/print.js';
import { trait, type Class } from '../core/trait.js';
import { OBSERVABLE } from './observable.js';
import { OBSERVERS } from './observer-storage.js';
import { Subject } from './subject.js';

/** `Base`, with its static members, whose instances are also subjects. */
type WithSubject<Base extends Class> = Omit<Base, 'prototype'> &
  (new <Event = void>(...args: ConstructorParameters<Base>) => InstanceType<Base> & Subject<Event>);

/** The pattern itself. The other methods give way to a base class's own, such as an emitter's `on`. */
const ESSENTIAL: PropertyKey[] = ['attach', 'subscribe', 'detach', 'notify', 'notifyAsync'];

/** Whether a base class already has its own way to do what this method would. */
function isTaken(name: PropertyKey, base: object): boolean {
  if (name in base) return true;
  const isIterable = Symbol.iterator in base;
  if (name === Symbol.asyncIterator || name === OBSERVABLE) return isIterable;
  // Built-in classes are printed in ways of their own.
  const isBuiltIn =
    isIterable ||
    [Error, Date, RegExp, Promise].some((type) => base === type.prototype || base instanceof type);
  return name === INSPECT && isBuiltIn;
}

const mixIn = trait('SubjectTrait', (Base: new (...args: unknown[]) => object) => {
  class Layer extends Base {
    constructor(...args: unknown[]) {
      super(...args);
      // Reading the property creates the storage, unless the base constructor already did.
      Reflect.get(this, OBSERVERS);
    }
  }
  // The very methods of `Subject`, which need nothing of their object but its observers.
  for (const name of Reflect.ownKeys(Subject.prototype)) {
    const method = Object.getOwnPropertyDescriptor(Subject.prototype, name)!;
    if (ESSENTIAL.includes(name) || !isTaken(name, Base.prototype as object)) {
      Object.defineProperty(Layer.prototype, name, method);
    }
  }
  return Layer;
});

/**
 * Gives a class that already has a parent everything that {@link Subject} has.
 *
 * @example
 * ```ts
 * class Model { constructor(readonly id: number) {} }
 * class Order extends SubjectTrait(Model)<string> {}
 *
 * const log: string[] = [];
 * new Order(7).attach((order, state) => log.push(`${order.id} ${state}`)).notify('paid');
 * log; // => ['7 paid']
 * ```
 */
export function SubjectTrait<Base extends Class>(base: Base): WithSubject<Base> {
  return mixIn(base as Class as new (...args: unknown[]) => object) as object as WithSubject<Base>;
}
