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
  const options = { ordered: false, signal: new AbortController().signal };
  expectTypeOf(Query.fromAsync(source).mapAsync(async (user) => user.name, options)).toEqualTypeOf<
    AsyncQuery<string, number>
  >();
});
