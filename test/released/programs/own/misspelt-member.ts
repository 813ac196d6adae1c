import { SplQueue, Subject, SubjectTrait } from 'spl-ts';

class Newsletter extends Subject<string> {}
class Model {}
class Observed extends SubjectTrait(Model)<string> {}

export function neverCalled() {
  // @ts-expect-error A subject has no such method.
  new Subject<string>().trigger('x');
  // @ts-expect-error Nor has its subclass.
  new Newsletter().trigger('x');
  // @ts-expect-error Nor has a class with the trait.
  new Observed().trigger('x');
  // @ts-expect-error The method is `enqueue`.
  new SplQueue<string>().enque('x');
}
