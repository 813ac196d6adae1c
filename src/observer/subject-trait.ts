import { STATE } from '../core/state.js';
import { trait, type Class } from '../core/trait.js';
import { ObserverStorage } from './observer-storage.js';
import { Subject } from './subject.js';

/** `Base`, with its static members, whose instances are also subjects. */
type WithSubject<Base extends Class> = Omit<Base, 'prototype'> &
  (new <Event = void>(...args: ConstructorParameters<Base>) => InstanceType<Base> & Subject<Event>);

const mixIn = trait('SubjectTrait', (Base: new () => object) => {
  class Layer extends Base {
    readonly #observers = new ObserverStorage();

    get [STATE]() {
      return this.#observers;
    }
  }
  // The very methods of `Subject`, which need nothing of their object but its observers.
  for (const name of Object.getOwnPropertyNames(Subject.prototype)) {
    const method = Object.getOwnPropertyDescriptor(Subject.prototype, name)!;
    if (name !== 'constructor') Object.defineProperty(Layer.prototype, name, method);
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
  return mixIn(base as Class as new () => object) as object as WithSubject<Base>;
}
