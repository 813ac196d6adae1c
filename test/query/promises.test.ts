// Vitest fails the run on an unhandled rejection, so each test here also holds that there is none.
import { runInNewContext } from 'node:vm';
import { Query } from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { tracked } from '../support/sources.js';

const turn = () => new Promise((resolve) => setTimeout(resolve));
const finish = async (result) => (await result).toArray?.();
const promises = {
  promise: async () => false,
  rejection: () => Promise.reject(new Error('lost')),
  'foreign rejection': runInNewContext('() => Promise.reject(new Error("lost"))'),
  thenable: () => ({ then: (resolve) => resolve(false) }),
};
const REFUSING = `filter where takeWhile dropWhile unique diff intersect sort sortBy mapKeys shuffle
  some every first find last groupBy countBy keyBy partition sum average min max`.split(/\s+/);

describe.each([
  ['Query.from', Query.from],
  ['Query.fromAsync', Query.fromAsync],
])('%s', (_, from) => {
  test.each(REFUSING)('%s refuses every kind of promise', async (name) => {
    const others = ['diff', 'intersect'].includes(name) ? [[1]] : [];
    for (const callback of Object.values(promises)) {
      for (const query of [from([1, 2]), from([1, 2]).map(Number)]) {
        const error = await (async () => finish(query[name](...others, callback)))().catch(
          (e) => e,
        );
        expect(error).toBeInstanceOf(TypeError);
        expect(error.message).toMatch(/mapAsync\(\).*toAsync\(\)/);
      }
    }
    await turn();
  });

  test.each(['sum', 'product', 'average', 'min', 'max', 'sort', 'join'])(
    '%s refuses elements that are promises, and closes the source',
    async (name) => {
      const source = tracked(5);
      const query = from(source).map(promises.rejection);
      await expect(async () => finish(query[name]())).rejects.toThrow(/mapAsync/);
      expect([source.pulls, source.closes]).toEqual([1, 1]);
      await turn();
    },
  );

  test('a promise is refused as a source', async () => {
    expect(() => from(promises.rejection())).toThrow(/await it first/);
    await turn();
  });

  test('elements that are promises can be collected, kept and told apart', async () => {
    const promise = Promise.resolve(1);
    const query = from([promise, null, promise]);
    const same = (value) => value;
    for (const kept of [query.filter(), query.filter(Boolean), query.filter(same)]) {
      expect(await kept.count()).toBe(2);
    }
    expect(await query.unique().diff([null]).mapKeys(same).toMap()).toEqual(
      new Map([[promise, promise]]),
    );
    expect((await query.countBy(same)).get(promise)).toBe(2);
    const mapped = from([1, 2]).map(async (n) => n * 2);
    expect(await Promise.all(await mapped.toArray())).toEqual([2, 4]);
  });

  test('reduce can chain promises on purpose', async () => {
    const query = from([1, 2, 3]);
    const chain = (total, n) => total.then((sum) => sum + n);
    expect(await query.reduce(chain, Promise.resolve(0))).toBe(6);
    expect(await query.reduce(async (total, n) => (await total) + n, 0)).toBe(6);
  });

  test('scan can chain promises on purpose', async () => {
    const totals = from([1, 2, 3]).scan(
      (total, n) => total.then((sum) => sum + n),
      Promise.resolve(0),
    );
    expect(await Promise.all(await totals.toArray())).toEqual([1, 3, 6]);
  });

  test('flatMap reads a source that is also a thenable', async () => {
    const source = Object.assign([1, 2], promises.thenable());
    expect(
      await from([0])
        .flatMap(() => source)
        .toArray(),
    ).toEqual([1, 2]);
  });
});

test.each(Object.keys(promises))('a synchronous flatMap refuses a %s', async (kind) => {
  expect(() => Query.from([1]).flatMap(promises[kind]).count()).toThrow(/toAsync/);
  await turn();
});

test('a synchronous scan refuses to add to a total that is a promise', async () => {
  const totals = Query.from([1, 2]).scan((total, n) => Promise.resolve(total + n), 0);
  expect(() => totals.toArray()).toThrow(/total is a promise.*toAsync/);
  await turn();
});

describe('an async query', () => {
  const numbers = Query.fromAsync([1, 2, 3]);

  test.each([
    async (a, n) => a + n,
    (a, n) => ({ then: (resolve) => resolve(a + n) }),
    runInNewContext('async (a, n) => a + n'),
  ])('waits for the callback of reduce and scan', async (add) => {
    expect(await numbers.scan(add, 10).toArray()).toEqual([11, 13, 16]);
    expect(await numbers.scan(add).toArray()).toEqual([1, 3, 6]);
    expect([await numbers.reduce(add, 0), await numbers.reduce(add)]).toEqual([6, 6]);
  });

  test('goes on reducing after a total that is false', async () => {
    expect(await numbers.reduce(async (_, n) => n === 3, true)).toBe(true);
  });

  test('waits for the callback of flatMap', async () => {
    expect(await numbers.flatMap(async (n) => (n === 2 ? null : [n, n])).join('')).toBe('1133');
  });

  test('closes a source that flatMap is given after the run is over', async () => {
    const late = tracked();
    const query = numbers.flatMap((n) => (n === 1 ? [n] : turn().then(() => late)));
    expect(await query.mapAsync(Number, { concurrency: 2 }).first()).toBe(1);
    await turn();
    expect([late.pulls, late.closes]).toEqual([0, 1]);
  });

  test('waits for the callback of tap', async () => {
    const log = [];
    await numbers.tap((n) => turn().then(() => log.push(-n))).forEach((n) => log.push(n));
    expect(log).toEqual([-1, 1, -2, 2, -3, 3]);
  });

  test.each(['reduce', 'scan', 'flatMap', 'tap', 'forEach'])('fails when %s does', async (name) => {
    const source = tracked();
    await expect(finish(Query.fromAsync(source)[name](promises.rejection))).rejects.toThrow('lost');
    expect(source.closes).toBe(1);
  });
});
