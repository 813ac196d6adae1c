import { observersOf, Subject, SubjectTrait, type Observer } from 'spl-ts';
import { expectTypeOf, test } from 'vitest';

test('observers have the types of their subject and its event', () => {
  class Thermostat extends Subject<number> {
    room = 'hall';
    clear() {
      for (const observer of observersOf(this)) this.detach(observer);
    }
  }
  class Order extends SubjectTrait(class {})<string> {}
  expectTypeOf(observersOf(new Thermostat())).toEqualTypeOf<Observer<Thermostat, number>[]>();
  expectTypeOf(observersOf(new Order())).toEqualTypeOf<Observer<Order, string>[]>();
  expectTypeOf(observersOf(new Subject())).toEqualTypeOf<Observer<Subject>[]>();
  // @ts-expect-error It is no subject.
  observersOf(new Date());
});
