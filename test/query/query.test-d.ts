import { Query, type AsyncQuery } from 'spl-ts';
import { expectTypeOf, test } from 'vitest';

interface User {
  name: string;
  age: number;
}
declare const byName: Map<string, User>;
const users = Query.from(byName);
const later = users.toAsync();

test('steps keep the kind of query, its values and its keys', () => {
  expectTypeOf(later).toEqualTypeOf<AsyncQuery<User, string>>();
  expectTypeOf(later.toAsync()).toEqualTypeOf<AsyncQuery<User, string>>();
  expectTypeOf(
    users
      .sortBy((user) => user.age)
      .drop(1)
      .take(1),
  ).toEqualTypeOf<Query<User, string>>();
  expectTypeOf(
    later
      .sortBy((user) => user.age)
      .drop(1)
      .take(1),
  ).toEqualTypeOf<AsyncQuery<User, string>>();
});

test('filter with no test, and guards, narrow', () => {
  const values: (string | 0 | false | null | undefined)[] = [];
  const isText = (value: unknown) => typeof value === 'string';
  expectTypeOf(Query.from(values).filter().toArray()).toEqualTypeOf<string[]>();
  expectTypeOf(Query.fromAsync(values).where().toArray()).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(Query.from(values).find(isText)).toEqualTypeOf<string | undefined>();
  expectTypeOf(Query.fromAsync(values).last(isText)).toEqualTypeOf<Promise<string | undefined>>();
  // @ts-expect-error It needs a test.
  users.find();
});

test('ends take selectors', () => {
  expectTypeOf(users.sum((user) => user.age)).toEqualTypeOf<number>();
  expectTypeOf(later.average((user) => user.age)).toEqualTypeOf<Promise<number | undefined>>();
  expectTypeOf(users.min((user) => user.age)).toEqualTypeOf<User | undefined>();
  expectTypeOf(later.max((user) => user.age)).toEqualTypeOf<Promise<User | undefined>>();
  expectTypeOf(users.countBy((user) => user.name)).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(users.toSet()).toEqualTypeOf<Set<User>>();
  expectTypeOf(later.join()).toEqualTypeOf<Promise<string>>();
  // @ts-expect-error A promise cannot be added up.
  later.sum(async (user) => user.age);
});

test('only an async query waits for reduce and flatMap', () => {
  expectTypeOf(later.reduce(async (sum, user) => sum + user.age, 0)).toEqualTypeOf<
    Promise<number>
  >();
  expectTypeOf(later.reduce((sum, user) => sum + user.age, 0)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(later.reduce(async (_, user) => user)).toEqualTypeOf<Promise<User | undefined>>();
  expectTypeOf(later.flatMap(async (user) => [user.age])).toEqualTypeOf<
    AsyncQuery<number, number>
  >();
  expectTypeOf(later.flatMap((user) => (user.age ? [user.age] : null))).toEqualTypeOf<
    AsyncQuery<number, number>
  >();
  // @ts-expect-error The total would be a promise.
  users.reduce(async (sum: number, user) => sum + user.age, 0);
  // @ts-expect-error A promise is not a source.
  users.flatMap(async (user) => [user.age]);
});

test('reduce can chain promises', async () => {
  const start = Promise.resolve(0);
  expectTypeOf(users.reduce((sum, user) => sum.then((n) => n + user.age), start)).toEqualTypeOf<
    Promise<number>
  >();
  expectTypeOf(
    await later.reduce((sum, user) => sum.then((n) => n + user.age), start),
  ).toEqualTypeOf<number>();
});

test('any async iterable is a source, and mapAsync takes its options', () => {
  const source = {} as { [Symbol.asyncIterator](): AsyncIterator<User> };
  const options = { backpressure: 4, ordered: false, signal: new AbortController().signal };
  expectTypeOf(Query.fromAsync(source).mapAsync(async (user) => user.name, options)).toEqualTypeOf<
    AsyncQuery<string, number>
  >();
});

test('fromEntries takes its keys and values from the pairs', () => {
  expectTypeOf(Query.fromEntries(byName)).toEqualTypeOf<Query<User, string>>();
  expectTypeOf(Query.fromEntries([['tea', 3]])).toEqualTypeOf<Query<number, string>>();
  expectTypeOf(Query.fromEntries(users.entries())).toEqualTypeOf<Query<User, string>>();
  const flags = Query.fromEntries(function* () {
    for (const user of users) yield [user, user.age > 17];
  });
  expectTypeOf(flags).toEqualTypeOf<Query<boolean, User>>();
  // @ts-expect-error These are not pairs.
  Query.fromEntries([1, 2]);
  // @ts-expect-error The pairs are async.
  Query.fromEntries(later.entries());
});

test('scan, window and reverse keep the kind of query', () => {
  expectTypeOf(users.scan((sum, user) => sum + user.age, 0)).toEqualTypeOf<Query<number, string>>();
  expectTypeOf(users.scan((a, b) => (a.age > b.age ? a : b))).toEqualTypeOf<Query<User, string>>();
  expectTypeOf(later.scan(async (sum, user) => sum + user.age, 0)).toEqualTypeOf<
    AsyncQuery<number, string>
  >();
  expectTypeOf(later.scan(async (_, user) => user)).toEqualTypeOf<AsyncQuery<User, string>>();
  expectTypeOf(users.window(2)).toEqualTypeOf<Query<User[], number>>();
  expectTypeOf(later.reverse()).toEqualTypeOf<AsyncQuery<User, string>>();
  // @ts-expect-error The total would be a promise.
  users.scan(async (sum: number, user) => sum + user.age, 0);
});

test('a guard narrows both halves of a partition', () => {
  const values = Query.from<string | number | null>([]);
  const isText = (value: unknown) => typeof value === 'string';
  expectTypeOf(values.partition(isText)).toEqualTypeOf<[string[], (number | null)[]]>();
  expectTypeOf(later.partition((user) => user.age)).toEqualTypeOf<Promise<[User[], User[]]>>();
});

test('keyBy and toObject are typed by their keys', () => {
  expectTypeOf(later.keyBy((user) => user.age)).toEqualTypeOf<Promise<Map<number, User>>>();
  expectTypeOf(users.toObject()).toEqualTypeOf<Record<string, User>>();
  expectTypeOf(later.reindex().toObject()).toEqualTypeOf<Promise<Record<number, User>>>();
  const byAge = users.mapKeys((user): 'adult' | 'child' => (user.age > 17 ? 'adult' : 'child'));
  expectTypeOf(byAge.toObject()).toEqualTypeOf<{ adult?: User; child?: User }>();
  // @ts-expect-error A user cannot be the name of a property.
  users.flip().toObject();
});

test('a query stands in for one of wider types', () => {
  const wide: Query<{ name: string }, string | number> = users;
  const wideLater: AsyncQuery = later;
  expectTypeOf(wide.toObject()).toEqualTypeOf<Record<string | number, { name: string }>>();
  expectTypeOf(wideLater.reverse()).toEqualTypeOf<AsyncQuery>();
});
