import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import {
  CallbackFilterIterator,
  LimitIterator,
  LogicException,
  NoRewindIterator,
  Query,
  SplMinHeap,
  ValueError,
} from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { run } from '../support/run.js';
import { script } from '../support/script.js';
import { generate, tracked } from '../support/sources.js';

/** A `tracked` source that has to be waited for. */
function slow(source) {
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next: async () => source.next(),
    return: async () => source.return(),
  };
}

const kinds = [
  ['Query.from', Query.from, (source) => source],
  ['Query.fromAsync', Query.fromAsync, slow],
];

const numbered = (values) => values.map((value, key) => [key, value]);
const weight = (x) => JSON.stringify(x).length + (typeof x === 'number' ? x : 0);
const isOdd = (value, key) => (weight(value) + weight(key)) % 2;
const before = (pairs) =>
  (pairs.findIndex(([k, v]) => !isOdd(v, k)) + pairs.length + 1) % (pairs.length + 1);
const OTHER = [3, 1, 4];

/** Each step: its arguments, given a number and a way to make a source, and its effect on an array of entries. */
const steps = {
  filter: [() => [isOdd], (pairs) => pairs.filter(([k, v]) => isOdd(v, k))],
  map: [() => [isOdd], (pairs) => pairs.map(([k, v]) => [k, isOdd(v, k)])],
  flatMap: [
    (n, of) => [(v) => of(Array(n).fill(v))],
    (pairs, n) => pairs.flatMap(([, v]) => numbered(Array(n).fill(v))),
  ],
  limit: [(n) => [n], (pairs, n) => pairs.slice(0, n)],
  skip: [(n) => [n], (pairs, n) => pairs.slice(n)],
  takeWhile: [() => [isOdd], (pairs) => pairs.slice(0, before(pairs))],
  dropWhile: [() => [isOdd], (pairs) => pairs.slice(before(pairs))],
  step: [(n) => [n + 1], (pairs, n) => pairs.filter((_, i) => i % (n + 1) === 0)],
  pick: [(n) => [[n, 1]], (pairs, n) => pairs.filter((_, i) => i === n || i === 1)],
  chunk: [
    (n) => [n + 1],
    (pairs, n) =>
      numbered(
        pairs.flatMap((_, i) => (i % (n + 1) ? [] : [pairs.slice(i, i + n + 1).map(([, v]) => v)])),
      ),
  ],
  window: [
    (n) => [n + 1],
    (pairs, n) =>
      numbered(pairs.slice(n).map((_, i) => pairs.slice(i, i + n + 1).map(([, v]) => v))),
  ],
  scan: [
    (n) => [(total, v, k) => total + weight(v) + weight(k), n],
    (pairs, n) => pairs.map(([k, v]) => [k, (n += weight(v) + weight(k))]),
  ],
  reverse: [() => [], (pairs) => pairs.toReversed()],
  flip: [() => [], (pairs) => pairs.map(([k, v]) => [v, k])],
  mapKeys: [() => [isOdd], (pairs) => pairs.map(([k, v]) => [isOdd(v, k), v])],
  reindex: [() => [], (pairs) => numbered(pairs.map(([, v]) => v))],
  toKeys: [() => [], (pairs) => numbered(pairs.map(([k]) => k))],
  combine: [(_, of) => [of(OTHER)], (pairs) => pairs.slice(0, 3).map(([, v], i) => [v, OTHER[i]])],
  concat: [(_, of) => [of([]), of(OTHER)], (pairs) => [...pairs, ...numbered(OTHER)]],
  zip: [
    (_, of) => [of(OTHER)],
    (pairs) => pairs.slice(0, 3).map(([k, v], i) => [k, [v, OTHER[i]]]),
  ],
  interleave: [
    (_, of) => [of(OTHER)],
    (pairs) =>
      [...pairs, ...OTHER].flatMap((_, i) => [pairs[i], numbered(OTHER)[i]].filter(Boolean)),
  ],
  unique: [
    () => [weight],
    (pairs) =>
      pairs.filter(([, v], i) => pairs.findIndex(([, w]) => weight(w) === weight(v)) === i),
  ],
  diff: [(_, of) => [of(OTHER)], (pairs) => pairs.filter(([, v]) => !OTHER.includes(v))],
  intersect: [
    (_, of) => [of(OTHER), (_v, k) => k],
    (pairs) => pairs.filter(([k]) => [0, 1, 2].includes(k)),
  ],
  sort: [
    () => [(a, b) => weight(a) - weight(b)],
    (pairs) => pairs.toSorted((a, b) => weight(a[1]) - weight(b[1])),
  ],
  repeat: [(n) => [n], (pairs, n) => Array(n).fill(pairs).flat()],
  memoize: [() => [], (pairs) => pairs],
  cloned: [() => [], (pairs) => pairs],
  tap: [() => [isOdd], (pairs) => pairs],
};

describe.each(kinds)('%s', (_, from, adapt) => {
  const of = (values) =>
    from === Query.from
      ? () => generate(...values)
      : async function* () {
          yield* values;
        };

  test('any chain of steps agrees with the same work on arrays, run after run', async () => {
    const chain = fc.array(fc.tuple(fc.constantFrom(...Object.keys(steps)), fc.nat(3)), {
      maxLength: 5,
    });
    const property = fc.asyncProperty(fc.array(fc.nat(6)), chain, async (values, calls) => {
      const query = calls.reduce(
        (q, [name, n]) => q[name](...steps[name][0](n, of)),
        from(of(values)),
      );
      const expected = calls.reduce(
        (pairs, [name, n]) => steps[name][1](pairs, n),
        numbered(values),
      );
      expect(await query.first()).toEqual(expected[0]?.[1]);
      const entries = [];
      for await (const entry of query.entries()) entries.push(entry);
      expect([entries, await query.toMap()]).toEqual([expected, new Map(expected)]);
    });
    await fc.assert(property, { seed: 85, numRuns: 2000 });
  });

  test.each(Object.keys(steps).filter((name) => name !== 'memoize'))(
    '%s is lazy, and lets the source be closed once',
    async (name) => {
      const source = tracked(50);
      const query = from(adapt(source))[name](...steps[name][0](1, of));
      expect(source.pulls).toBe(0);
      await query.first();
      expect(source.pulls > 50 || source.closes).toBe(source.pulls > 50 || 1);
      expect(source.closes).toBeLessThan(2);
    },
  );

  test('limit pulls nothing past its last element, even behind a filter', async () => {
    const source = tracked();
    expect(
      await from(adapt(source))
        .filter((n) => n < 4)
        .limit(3)
        .toArray(),
    ).toEqual([1, 2, 3]);
    expect([source.pulls, source.closes]).toEqual([3, 1]);
  });

  test('every source is closed, reached or not, when a callback throws', async () => {
    const sources = [tracked(), tracked(), tracked(), tracked()];
    const [a, b, c, d] = sources.map(adapt);
    const query = from(a)
      .zip(b)
      .flatMap(() => c)
      .concat(d)
      .map((n) => n.missing());
    await expect(async () => query.toArray()).rejects.toThrow(TypeError);
    expect(sources.map((source) => source.closes)).toEqual([1, 1, 1, 1]);
  });

  test('a one-shot source runs once, unless it is memoized', async () => {
    const once = from(adapt(tracked(2)));
    await once.count();
    await expect(async () => once.count()).rejects.toThrow(LogicException);

    const source = tracked(3);
    const memoized = from(adapt(source)).memoize();
    expect([await memoized.first(), source.pulls]).toEqual([1, 1]);
    expect(await Promise.all([memoized.cycle().limit(4).toArray(), memoized.sum()])).toEqual([
      [1, 2, 3, 1],
      6,
    ]);
    expect(source.pulls).toBe(4);
  });

  test('a memoized failure is not taken for the end', async () => {
    const query = from(of([1, 0]))
      .map((n) => n || n.missing())
      .memoize();
    for (const _ of [1, 2]) await expect(async () => query.count(_)).rejects.toThrow(TypeError);
  });

  test.each([
    ['toArray', [], [3, 1, 2], []],
    ['reduce', [(a, b) => a * 10 + b], 312, undefined],
    ['reduce', [(a, _v, k) => a + k, ''], '012', ''],
    ['count', [], 3, 0],
    ['first', [(n) => n < 3], 1, undefined],
    ['some', [(n) => n === 2], true, false],
    ['every', [(n) => n > 1], false, true],
    [
      'groupBy',
      [(n) => n % 2],
      new Map([
        [1, [3, 1]],
        [0, [2]],
      ]),
      new Map(),
    ],
    ['sum', [], 6, 0],
    ['product', [], 6, 1],
    ['average', [], 2, undefined],
    ['min', [], 1, undefined],
    ['max', [], 3, undefined],
  ])('%s ends it', async (end, args, full, empty) => {
    expect([
      await from(of([3, 1, 2]))[end](...args),
      await from(null)
        .cycle()
        [end](...args),
    ]).toEqual([full, empty]);
  });

  test('forEach goes on whatever its callback returns', async () => {
    let calls = 0;
    await from(of([1, 2])).forEach(() => ++calls < 0);
    expect(calls).toBe(2);
  });

  test.each([
    ['chunk', 0],
    ['window', 0],
    ['step', 0],
    ['limit', -1],
    ['pick', [-1]],
    ['sample', -1],
  ])('%s(%j) fails when it is built', (name, arg) => {
    expect(() => from([])[name](arg)).toThrow(ValueError);
  });
});

test('samples and shuffles are even', () => {
  let state = 85;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (const [query, outcomes] of [
    [Query.from('abcd').sample(2, random), 12],
    [Query.from('abc').shuffle(random), 6],
  ]) {
    const draws = Query.from(Array(outcomes * 1000)).groupBy(() => query.toArray().join(''));
    expect(Array.from(draws.values(), (group) => Math.round(group.length / 250))).toEqual(
      Array(outcomes).fill(4),
    );
  }
});

test('cloned copies each kind of object', () => {
  const values = [
    { a: 1 },
    [1],
    new Date(5),
    new Map([[1, 2]]),
    Buffer.from('a'),
    new (class Point {
      x = 1;
    })(),
  ];
  const copies = Query.from(values).cloned().toArray();
  expect(copies).toStrictEqual(values);
  expect(copies.filter((copy) => values.includes(copy))).toEqual([]);
});

test('a query goes into wrappers with its keys, and reads containers without consuming them', () => {
  const heap = new SplMinHeap([3, 1, 2]);
  const wrapped = new CallbackFilterIterator(Query.from(heap).flip(), (_, key) => key > 1);
  expect([[...wrapped.keys()], [...wrapped.keys()]]).toEqual([
    [2, 3],
    [2, 3],
  ]);

  const source = tracked();
  expect([
    [
      ...new LimitIterator(
        Query.from(source).filter((n) => n < 3),
        0,
        2,
      ),
    ],
    source.pulls,
  ]).toEqual([[1, 2], 2]);
});

test('a shielded source is read in pieces', () => {
  const piece = Query.from(new NoRewindIterator(tracked(5))).limit(2);
  expect([piece.toArray(), piece.toArray(), piece.toArray()]).toEqual([[1, 2], [3, 4], [5]]);
});

test('ten million elements pass through the lazy steps in a small heap', () => {
  const code = `const many = () => new spl.CounterIterator(0, 1e7);
    console.log(spl.Query.from(many()).map((n) => ({ n })).filter(Boolean).skip(0).step(1).dropWhile(() => false)
      .takeWhile(Boolean).zip(many()).chunk(5).flatMap((chunk) => chunk).reindex().concat([]).interleave([]).count());`;
  expect(run('node', ['--max-old-space-size=24', ...script(code)])).toBe('10000000\n');
});

describe('mapAsync', () => {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

  test('keeps order, and keeps so many calls under way', async () => {
    const source = tracked(9);
    let running = 0;
    let most = 0;
    const query = Query.fromAsync(slow(source)).mapAsync(
      async (n) => {
        most = Math.max(most, ++running);
        await pause(10 - n);
        running--;
        return n;
      },
      { concurrency: 3 },
    );
    let expected = 1;
    for await (const n of query) {
      expect([n, source.pulls <= n + 2]).toEqual([expected++, true]);
      await pause(5);
    }
    expect([most, expected]).toEqual([3, 10]);
  });

  test('gives the results before a failure, then the failure, and closes the source', async () => {
    const source = tracked();
    const seen = [];
    const query = Query.fromAsync(slow(source)).mapAsync(
      (n) => (n === 1 ? pause(5).then(() => n) : Promise.reject(n)),
      { concurrency: 4 },
    );
    await expect(query.forEach((n) => seen.push(n))).rejects.toBe(2);
    expect([seen, source.closes]).toEqual([[1], 1]);
  });

  test('is not held up by a source that has gone idle', async () => {
    async function* idle() {
      yield 1;
      await new Promise(() => {});
    }
    expect(await Query.fromAsync(idle).mapAsync(String, { concurrency: 2 }).first()).toBe('1');
  });
});

test('runs that overlap on one iterator are refused', () => {
  const numbers = Query.from(new LimitIterator([1, 2, 3]));
  expect(() => numbers.map((n) => n / numbers.sum()).toArray()).toThrow(/overlap.*memoize/);
  const kept = numbers.memoize();
  expect(kept.zip(kept.skip(1)).toArray()).toEqual([
    [1, 2],
    [2, 3],
  ]);
});

test('an object that cannot be copied is refused', () => {
  expect(() =>
    Query.from([new URL('about:blank')])
      .cloned()
      .first(),
  ).toThrow(/clone\(\)/);
});

describe('an async query', () => {
  test.each(['filter', 'every'])('refuses a promise as the answer of %s', async (method) => {
    await expect(async () =>
      (await Query.fromAsync([1])[method](async () => false)).toArray(),
    ).rejects.toThrow(/mapAsync/);
  });

  test('reads a stream once, and closes one that it never reaches', async () => {
    const [first, second] = [Readable.from([1]), Readable.from([2])];
    expect([await Query.fromAsync(first).concat(second).first(), second.destroyed]).toEqual([
      1,
      true,
    ]);
    await expect(Query.fromAsync(first).count()).rejects.toThrow(LogicException);
  });

  test('misses no line of a source that emits while another is read', async () => {
    const lines = (text) => createInterface({ input: Readable.from([text]) });
    expect(await Query.fromAsync(lines('a\nb')).diff(lines('b')).toArray()).toEqual(['a']);
  });
});
