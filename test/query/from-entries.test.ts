import { runInNewContext } from 'node:vm';
import { LimitIterator, LogicException, Query, SplQueue } from 'spl-ts';
import { expect, test } from 'vitest';
import { generate, tracked } from '../support/sources.js';

const PAIRS = [
  ['tea', [3, 4]],
  [{ id: 1 }, 5],
];

test.each([
  ['an array', PAIRS],
  ['a generator function', () => generate(...PAIRS)],
  ['a Map', new Map(PAIRS)],
  ['a Map from another realm', runInNewContext('new Map(pairs)', { pairs: PAIRS })],
  ['a function that gives a Map', () => new Map(PAIRS)],
  ['a Set', new Set(PAIRS)],
  ['a container', new SplQueue(PAIRS)],
  ['a query', Query.from(PAIRS)],
])('the pairs of %s become keys and values, run after run', (_, source) => {
  const query = Query.fromEntries(source);
  expect([[...query.entries()], [...new LimitIterator(query).entries()]]).toEqual([PAIRS, PAIRS]);
});

test('keys may repeat, and nothing is empty', () => {
  expect([...Query.fromEntries([...PAIRS, ...PAIRS]).entries()]).toEqual([...PAIRS, ...PAIRS]);
  expect([Query.fromEntries(null).count(), Query.fromEntries(undefined).count()]).toEqual([0, 0]);
});

test('it is lazy, and closes its source', () => {
  const source = tracked();
  const query = Query.fromEntries(Query.from(source).map((n) => [-n, n]));
  expect(source.pulls).toBe(0);
  expect([query.toKeys().first(), source.pulls, source.closes]).toEqual([-1, 1, 1]);
});

test('a generator runs once', () => {
  const query = Query.fromEntries(generate(...PAIRS));
  expect(query.count()).toBe(2);
  expect(() => query.count()).toThrow(LogicException);
});

test.each(['ab', 1, null, { key: 'a', value: 1 }])('the entry %j is refused', (entry) => {
  const source = tracked();
  const query = Query.fromEntries(Query.from(source).map(() => entry));
  expect(() => query.count()).toThrow(/Each entry must be an array of a key and a value/);
  expect(source.closes).toBe(1);
});

test('what is not a synchronous source is refused', () => {
  async function* later() {
    yield* PAIRS;
  }
  expect(() => Query.fromEntries({ tea: 3 })).toThrow(/Source must be/);
  expect(() => Query.fromEntries(later())).toThrow(/fromAsync/);
  expect(() => Query.fromEntries(later).count()).toThrow(/must be iterable/);
});
