import * as spl from 'spl-ts';
import { expectTypeOf, test } from 'vitest';

interface User {
  name: string;
}
declare const users: User[];
declare const byName: Map<string, User>;

test('values and keys are inferred from every kind of source', () => {
  const pair = <V, K>(iterator: spl.SplIterator<V, K>) =>
    [iterator.current(), iterator.key()] as [V, K];
  const names = function* () {
    yield 'a' as string;
  };
  expectTypeOf(pair(new spl.LimitIterator(users))).toEqualTypeOf<[User, number]>();
  expectTypeOf(pair(new spl.LimitIterator(byName))).toEqualTypeOf<[User, string]>();
  expectTypeOf(pair(new spl.LimitIterator(new Set(users)))).toEqualTypeOf<[User, number]>();
  expectTypeOf(pair(new spl.LimitIterator(names))).toEqualTypeOf<[string, number]>();
  expectTypeOf(pair(new spl.LimitIterator(names()))).toEqualTypeOf<[string, number]>();
  expectTypeOf(pair(new spl.LimitIterator(new spl.ArrayObject(byName)))).toEqualTypeOf<
    [User, string]
  >();
  expectTypeOf(pair(new spl.LimitIterator({ getIterator: () => byName }))).toEqualTypeOf<
    [User, string]
  >();
  expectTypeOf(pair(new spl.ArrayIterator(users))).toEqualTypeOf<[User, number]>();
  expectTypeOf(new spl.ArrayIterator({ a: 1, b: 2 }).current()).toEqualTypeOf<number>();
  expectTypeOf(spl.iteratorToMap(byName)).toEqualTypeOf<Map<string, User>>();
  expectTypeOf(spl.iteratorToArray(new spl.SplQueue(users))).toEqualTypeOf<User[]>();
  // @ts-expect-error A number is not a source.
  new spl.LimitIterator(5);
  // @ts-expect-error These are not strings.
  new spl.LimitIterator<string>(users);
});

test('types flow through a stack, and through generic code', () => {
  const stack = new spl.CachingIterator(
    new spl.LimitIterator(new spl.CallbackFilterIterator(byName, (user, key) => user.name === key)),
  );
  expectTypeOf([...stack.entries()]).toEqualTypeOf<[string, User][]>();
  expectTypeOf(stack.getInnerIterator().getPosition()).toEqualTypeOf<number>();

  const first = <T>(source: spl.Traversable<T>): T[] => [...new spl.LimitIterator(source, 0, 1)];
  const firstOf = <T>(source: Iterable<T>): T[] => spl.iteratorToArray(source);
  expectTypeOf([first(users), firstOf(users)]).toEqualTypeOf<User[][]>();
});

test('a guard narrows, and a callback sees the inner iterator', () => {
  const mixed = [1, 'a'];
  const strings = new spl.CallbackFilterIterator(
    mixed,
    (value): value is string => typeof value === 'string',
  );
  expectTypeOf(strings.current()).toEqualTypeOf<string>();
  new spl.CallbackFilterIterator(new spl.CachingIterator(users), (_user, _key, inner) =>
    inner.hasNext(),
  );
  // @ts-expect-error A user has no age.
  new spl.CallbackFilterIterator(users, (user) => user.age);
});

test('one type argument is enough to extend', () => {
  class Named extends spl.FilterIterator<User> {
    accept() {
      return this.current().name !== '';
    }
  }
  expectTypeOf([...new Named(users), ...new Named(byName)]).toEqualTypeOf<User[]>();
  // @ts-expect-error These are not users.
  new Named([1]);
  // @ts-expect-error `accept` is missing.
  class Incomplete extends spl.FilterIterator<User> {}
  void Incomplete;
});

test('flags and modes choose the type', () => {
  const queue = new spl.SplPriorityQueue<User>();
  expectTypeOf(queue.top()).toEqualTypeOf<User>();
  expectTypeOf(
    queue.setExtractFlags(spl.SplPriorityQueue.EXTR_PRIORITY).top(),
  ).toEqualTypeOf<number>();
  expectTypeOf([...queue.setExtractFlags(3)]).toEqualTypeOf<{ data: User; priority: number }[]>();
  // @ts-expect-error Priorities are numbers here.
  queue.insert(users[0], 'high');

  expectTypeOf(new spl.RegexIterator([1], /1/).current()).toEqualTypeOf<number>();
  expectTypeOf(new spl.RegexIterator([1], /1/, spl.RegexIterator.SPLIT).current()).toEqualTypeOf<
    string[]
  >();
});

test('rows are typed tuples', () => {
  const chained = new spl.MultipleIterator().attachIterator(users).attachIterator([1]);
  expectTypeOf(chained.current()).toEqualTypeOf<[User, number]>();
  expectTypeOf(new spl.MultipleIterator<[User, number]>().current()).toEqualTypeOf<
    [User, number]
  >();
  expectTypeOf(new spl.MultipleIterator(0).attachIterator(users).current()).toEqualTypeOf<
    [User | undefined]
  >();
  const named = new spl.MultipleIterator(3)
    .attachIterator(users, 'user')
    .attachIterator([1], 'rank');
  expectTypeOf(named.current()).toEqualTypeOf<{ user: User; rank: number }>();
});

test('trees keep their types', () => {
  interface Item {
    items?: Item[];
  }
  const tree = new spl.RecursiveNodeIterator([] as Item[], (item) => item.items);
  expectTypeOf([...new spl.RecursiveIteratorIterator(new spl.ParentIterator(tree))]).toEqualTypeOf<
    Item[]
  >();
  expectTypeOf([...new spl.RecursiveTreeIterator(tree)]).toEqualTypeOf<string[]>();
  const nested = new spl.RecursiveArrayIterator([users]);
  expectTypeOf(nested.current()).toEqualTypeOf<User | User[]>();
  // @ts-expect-error An array is not a tree.
  new spl.RecursiveIteratorIterator(users);
});

test('observers get the concrete subject and the event', () => {
  class Thermostat extends spl.Subject<number> {
    room = 'hall';
  }
  const thermostat = new Thermostat().attach((subject, degrees) => {
    expectTypeOf(subject).toEqualTypeOf<Thermostat>();
    expectTypeOf(degrees).toEqualTypeOf<number>();
  });
  class Display implements spl.SplObserver<Thermostat, number> {
    update(_subject: Thermostat, _degrees: number) {}
  }
  thermostat.attach(new Display(), { signal: new AbortController().signal });
  new spl.Subject().notify();
  // @ts-expect-error The event is required.
  thermostat.notify();
  // @ts-expect-error The event is a number.
  thermostat.attach({ update(_subject: Thermostat, _event: string) {} });
});

test("the classes fit PHP's interfaces", () => {
  expectTypeOf<keyof spl.SplIterator>().toEqualTypeOf<
    'rewind' | 'valid' | 'current' | 'key' | 'next'
  >();
  expectTypeOf(new spl.ArrayIterator(users)).toExtend<spl.SeekableIterator<User> & spl.Countable>();
  expectTypeOf(new spl.ArrayObject(users)).toExtend<
    spl.IteratorAggregate<User> & spl.ArrayAccess<User, number>
  >();
  expectTypeOf(new spl.LimitIterator(users)).toExtend<spl.OuterIterator<User>>();
  expectTypeOf(new spl.RecursiveArrayIterator(users)).toExtend<spl.RecursiveIterator<User>>();
  expectTypeOf(new spl.Subject()).toExtend<spl.SplSubject>();
  // @ts-expect-error A storage holds objects.
  new spl.SplObjectStorage().attach('key');
});

test('a trait keeps the base class, and types its observers', () => {
  class Model {
    static table = 'models';
    constructor(readonly id: number) {}
  }
  class Order extends spl.SubjectTrait(Model)<string> {}
  new Order(1).attach((order, event) =>
    expectTypeOf([order, event] as const).toEqualTypeOf<readonly [Order, string]>(),
  );
  expectTypeOf(Order.table).toEqualTypeOf<string>();
  // @ts-expect-error The base class needs an id.
  new Order();
});

test("an enum's value is the union of its constants", () => {
  class Size extends spl.SplEnum<typeof Size> {
    static readonly Small = 1;
    static readonly Large = 2;
    static readonly __default = Size.Small;
  }
  expectTypeOf<Size['value']>().toEqualTypeOf<1 | 2>();
  expectTypeOf(Size.getConstList()).toEqualTypeOf<{ readonly Small: 1; readonly Large: 2 }>();
  // @ts-expect-error It is not a constant.
  new Size().value = 3;
  // @ts-expect-error It is not a number.
  new spl.SplInt().value = '3';
});

test('types flow through a query', () => {
  const query = spl.Query.from(byName);
  expectTypeOf(
    query
      .map((user) => user.name)
      .flip()
      .toMap(),
  ).toEqualTypeOf<Map<string, string>>();
  expectTypeOf(
    query
      .zip([1], new Set([true]))
      .chunk(2)
      .first(),
  ).toEqualTypeOf<[User, number, boolean][] | undefined>();
  expectTypeOf(query.flatMap((user) => [user.name]).toMap()).toEqualTypeOf<Map<number, string>>();
  expectTypeOf(
    spl.Query.from([1, undefined])
      .filter((n) => n !== undefined)
      .sum(),
  ).toEqualTypeOf<number>();
  expectTypeOf([...new spl.LimitIterator(query).entries()]).toEqualTypeOf<[string, User][]>();
  expectTypeOf(spl.Query.from(users as User[] | null).toArray()).toEqualTypeOf<User[]>();
  // @ts-expect-error Users cannot be added up.
  query.sum();
});

test("an async query's ends are promises, and only it takes async sources", () => {
  const load = async function* () {
    yield users[0];
  };
  const query = spl.Query.fromAsync(load).concat(load(), users);
  expectTypeOf(query.mapAsync(async (user) => user.name).toMap()).toEqualTypeOf<
    Promise<Map<number, string>>
  >();
  // @ts-expect-error A synchronous query cannot wait.
  spl.Query.from(users).concat(load());
});

test('the added iterators are typed', () => {
  expectTypeOf([
    ...new spl.MapIterator(byName, (user) => user.name.length).entries(),
  ]).toEqualTypeOf<[string, number][]>();
  const { END } = spl.CallbackGeneratorIterator;
  expectTypeOf([...new spl.CallbackGeneratorIterator((n) => (n < 3 ? `${n}` : END))]).toEqualTypeOf<
    string[]
  >();
  expectTypeOf(
    new spl.MultipleIterator(0).attachIterator(users, undefined, null).current(),
  ).toEqualTypeOf<[User | null]>();
  expectTypeOf(spl.toIterator(byName).key()).toEqualTypeOf<string>();
});

test('`this`, a type parameter, an aggregate and a union are sources', () => {
  class Jobs extends spl.SplQueue<User> {
    firstTwo(): User[] {
      return [...new spl.LimitIterator(this, 0, 2)];
    }
  }
  const all = <T extends Iterable<User>>(source: T): User[] => spl.iteratorToArray(source);
  const queried = (
    source: spl.Traversable<User>,
    either: User[] | Set<User>,
    aggregate: spl.IteratorAggregate<User>,
  ) => [
    spl.Query.from(source).toArray(),
    spl.Query.from(either).toArray(),
    spl.iteratorToArray(aggregate),
  ];
  expectTypeOf([new Jobs().firstTwo(), all(users)]).toEqualTypeOf<User[][]>();
  expectTypeOf(queried).returns.toEqualTypeOf<User[][]>();
});

test('a subclass gives another type than it reads, and the common idioms need no cast', () => {
  class Names extends spl.FilterIterator<string, number, User[]> {
    accept() {
      return this.getInnerIterator().current().name !== '';
    }
    override current() {
      return this.getInnerIterator().current().name;
    }
  }
  expectTypeOf([...new Names(users)]).toEqualTypeOf<string[]>();
  // @ts-expect-error It still reads users only.
  new Names([1]);
  // @ts-expect-error Without a source's type, a wrapper reads what it gives.
  new spl.LimitIterator<string>(users);

  const walk = new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator([1]));
  expectTypeOf(walk.getSubIterator()).not.toBeNullable();
  expectTypeOf(walk.getSubIterator(1)).toBeNullable();
  expectTypeOf(new (spl.splAutoloadCall<User>('User')!)('name')).toEqualTypeOf<User>();
});
