import * as spl from 'spl-ts';
import { expectTypeOf, test } from 'vitest';

type Barrel = typeof spl;

/** Whether a type admits a member that nobody declared, as one with an index signature does. */
type IsOpen<T> = 'misspelt' extends keyof T ? true : symbol extends keyof T ? true : false;

/** The names of the classes whose instances or static sides are open. */
type OpenClasses<Module> = {
  [Name in keyof Module]: Module[Name] extends { prototype: infer Instance }
    ? 0 extends 1 & Instance
      ? never
      : true extends IsOpen<Instance> | IsOpen<Module[Name]>
        ? Name
        : never
    : never;
}[keyof Module];

test('no exported class admits a misspelt member', () => {
  expectTypeOf<
    OpenClasses<{ Open: { prototype: Record<string, unknown> } }>
  >().toEqualTypeOf<'Open'>();
  expectTypeOf<OpenClasses<Barrel>>().toBeNever();
});

test('nor does a subject of your own', () => {
  class Feed extends spl.Subject<string> {}
  class Order extends spl.SubjectTrait(Date)<string> {}
  // @ts-expect-error It is called notify.
  new spl.Subject<string>().trigger('x');
  // @ts-expect-error The same in a subclass.
  new Feed().trigger('x');
  // @ts-expect-error The same under the trait.
  new Order(0).trigger('x');
});

test("a generic wrapper's source gives its type", () => {
  class Mine<T> extends spl.FilterIterator<T> {
    accept() {
      const value: T = this.getInnerIterator().current();
      return value !== undefined;
    }
  }
  class Lengths<T> extends spl.IteratorIterator<number, unknown, spl.Traversable<T[]>> {
    inner(): T[] {
      return this.getInnerIterator().current();
    }
  }
  expectTypeOf(new Mine([1]).getInnerIterator().current()).toEqualTypeOf<number>();
  expectTypeOf(new Lengths<string>([['a']]).inner()).toEqualTypeOf<string[]>();
});

test('a storage is typed by its first objects', () => {
  expectTypeOf([...new spl.SplObjectStorage([new Date()])]).toEqualTypeOf<Date[]>();
  // @ts-expect-error A storage holds objects.
  new spl.SplObjectStorage([1]);
});
