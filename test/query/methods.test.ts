import { runInNewContext } from 'node:vm';
import { Query, ValueError } from 'spl-ts';
import { describe, expect, test, vi } from 'vitest';
import { tracked } from '../support/sources.js';

const WORDS = ['pear', 'fig', 'plum', 'yam'];
const length = (word) => word.length;

describe.each([
  ['Query.from', Query.from],
  ['Query.fromAsync', Query.fromAsync],
])('%s', (_, from) => {
  test.each([
    ['find', [(word) => word.length === 3], 'fig', undefined],
    ['last', [], 'yam', undefined],
    ['last', [(word) => word.length === 4], 'plum', undefined],
    ['toSet', [], new Set(WORDS), new Set()],
    ['join', [], 'pear,fig,plum,yam', ''],
    ['join', [''], 'pearfigplumyam', ''],
    ['countBy', [(_, key) => key > 0], new Map().set(false, 1).set(true, 3), new Map()],
    [
      'partition',
      [(word) => word.length === 3],
      [
        ['fig', 'yam'],
        ['pear', 'plum'],
      ],
      [[], []],
    ],
    ['partition', [(_, key) => key], [WORDS.slice(1), ['pear']], [[], []]],
    ['keyBy', [length], new Map().set(4, 'plum').set(3, 'yam'), new Map()],
    ['keyBy', [(_, key) => key > 0], new Map().set(false, 'pear').set(true, 'yam'), new Map()],
    ['toObject', [], { ...WORDS }, {}],
    ['sum', [length], 14, 0],
    ['sum', [(_, key) => key], 6, 0],
    ['average', [length], 3.5, undefined],
    ['min', [length], 'fig', undefined],
    ['max', [length], 'pear', undefined],
  ])('%s ends it', async (end, args, full, empty) => {
    expect([await from(WORDS)[end](...args), await from([])[end](...args)]).toEqual([full, empty]);
  });

  test('take and drop keep keys, and read no further than they must', async () => {
    const source = tracked();
    expect([...(await from(source).drop(1).take(1).toMap())]).toEqual([[1, 2]]);
    expect([source.pulls, source.closes]).toEqual([2, 1]);
    expect(() => from([]).take(-1)).toThrow(ValueError);
    expect(() => from([]).drop(-1)).toThrow(ValueError);
  });

  test('sortBy is stable, and keeps keys', async () => {
    expect(await from(WORDS).sortBy(length).toKeys().toArray()).toEqual([1, 3, 0, 2]);
  });

  test.each(['sortBy', 'min', 'max'])('%s runs its selector once an element', async (name) => {
    const selector = vi.fn(length);
    await (await from(WORDS)[name](selector)).count?.();
    expect(selector.mock.calls).toEqual(WORDS.map((word, key) => [word, key]));
  });

  test("join agrees with an array's", async () => {
    const values = [null, 1, undefined, [2, [3]], false];
    expect(await from(values).join('-')).toBe(values.join('-'));
  });

  test.each(['filter', 'where'])('%s with no test keeps what is truthy', async (name) => {
    expect(await from([0, 1, '', null, NaN, 'a', false])[name]().toArray()).toEqual([1, 'a']);
  });

  test.each(['filter', 'where', 'find', 'sortBy', 'countBy', 'scan', 'partition', 'keyBy'])(
    '%s(undefined) fails',
    (name) => {
      expect(() => from([])[name](undefined)).toThrow(/must be a function/);
    },
  );

  test('scan starts from the first value only if it has no initial', async () => {
    const join = (total, word) => `${total} ${word}`;
    expect(await from(['a', 'b']).scan(join).toArray()).toEqual(['a', 'a b']);
    expect(await from(['a']).scan(join, undefined).toArray()).toEqual(['undefined a']);
    expect(await from([]).scan(join, '').toArray()).toEqual([]);
  });

  test('a window is its own array, and reads no further than its end', async () => {
    const source = tracked();
    const emptied = from(source)
      .window(2)
      .map((values) => values.splice(0));
    expect(await emptied.take(2).join(' ')).toBe('1,2 2,3');
    expect([source.pulls, source.closes]).toEqual([3, 1]);
    expect(() => from([]).window(1.5)).toThrow(/Window size must be an integer/);
  });

  test('toObject takes any name for an ordinary key, and the last value wins', async () => {
    const symbol = Symbol();
    const keys = ['__proto__', 'constructor', 'then', symbol, 1, '1', 1];
    const object = await from(keys)
      .flip()
      .map((n) => ({ n }))
      .toObject();
    expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
    expect(Reflect.ownKeys(object)).toEqual(['1', '__proto__', 'constructor', 'then', symbol]);
    expect(keys.map((key) => object[key].n)).toEqual([0, 1, 2, 3, 6, 6, 6]);
  });

  test.each([[{}], [null], [undefined], [true]])('toObject refuses the key %j', async (key) => {
    const source = tracked();
    const query = from(source).mapKeys(() => key);
    await expect(async () => query.toObject()).rejects.toThrow(/must be a string, a number or/);
    expect(source.closes).toBe(1);
  });

  test('toAsync keeps keys, and can be run again', async () => {
    const stock = new Map([['tea', 4]]);
    const query = from(stock).toAsync().mapAsync(Number);
    expect([await query.toMap(), await query.toMap()]).toEqual([stock, stock]);
  });
});

test('an async toObject refuses an object that would be taken for a promise', async () => {
  const then = vi.fn();
  const query = Query.fromEntries([['then', then]]);
  expect(query.toObject().then).toBe(then);
  await expect(query.toAsync().toObject()).rejects.toThrow(/then\(\).*toMap/);
});

test('cloned copies built-in values from another realm', () => {
  const values = runInNewContext(
    '[new Map([[1, 2]]), new Set([1]), new Date(5), /a/g, Uint8Array.of(1)]',
  );
  const copies = Query.from(values).cloned().toArray();
  expect(copies).toEqual([...values]);
  expect(copies.filter((copy) => values.includes(copy))).toEqual([]);
});

test.each([{}, { read() {} }])('a bare async iterable is run afresh, and closed', async (more) => {
  const runs = [];
  const query = Query.fromAsync({
    ...more,
    [Symbol.asyncIterator]() {
      const run = tracked();
      runs.push(run);
      return { next: async () => run.next(), return: async () => run.return() };
    },
  });
  const first = query.first();
  expect(runs).toHaveLength(1);
  expect([await first, await query.take(2).sum(), await query.take(0).count()]).toEqual([1, 3, 0]);
  for await (const _ of query) break;
  expect(runs.map((run) => run.closes)).toEqual([1, 1, 1, 1]);
});

test('a run over an array sees it change, and once it is over stays so', () => {
  const items = [1];
  const growing = Query.from(items).tap((n) => n < 3 && items.push(n + 1));
  expect(growing.toArray()).toEqual([1, 2, 3]);

  const cursor = Query.from(items).getIterator();
  expect([...cursor]).toEqual([1, 2, 3]);
  items.push(4);
  expect([cursor.valid(), [...cursor]]).toEqual([false, [1, 2, 3, 4]]);
});

test('sortBy goes from the greatest down if asked, with ties in their first order', () => {
  const words = Query.from(['b', 'cc', 'a', 'aa']);
  const length = (word) => word.length;
  expect(words.sortBy(length, { descending: true }).join()).toBe('cc,aa,b,a');
  expect(words.sortBy(length, { descending: false }).join()).toBe('b,a,cc,aa');
  expect([length, String].map(words.sortBy, words).map((sorted) => sorted.join())).toEqual([
    'b,a,cc,aa',
    'a,aa,b,cc',
  ]);
});
