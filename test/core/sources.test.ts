import * as spl from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { generate, tracked } from '../support/sources.js';

const entries = (source) => [...new spl.IteratorIterator(source).entries()];

describe('a wrapper takes', () => {
  const counted = [
    [0, 'a'],
    [1, 'b'],
  ];
  test.each([
    ['an array', ['a', 'b'], counted],
    ['a Set', new Set('ab'), counted],
    ['a Map', new Map([['x', 1]]), [['x', 1]]],
    ['a generator function', () => generate('a', 'b'), counted],
    ['an aggregate', { getIterator: () => ({ getIterator: () => new Set('ab') }) }, counted],
    ['a container', new spl.SplQueue('ab'), counted],
  ])('%s, and rewinds it', (_, source, expected) => {
    const wrapper = new spl.IteratorIterator(source);
    expect([[...wrapper.entries()], [...wrapper.entries()]]).toEqual([expected, expected]);
  });

  test.each([[42], [null], [undefined], [{ a: 1 }], [() => 5]])('no %s', (source) => {
    expect(() => entries(source)).toThrow(/Source must be .*, got/);
  });
});

describe('a generator', () => {
  test('cannot be rewound once it has moved on, whoever wraps it', () => {
    const generator = generate(1, 2);
    expect(spl.iteratorToArray(generator)).toEqual([1, 2]);
    expect(() => entries(generator)).toThrow(spl.LogicException);
    expect(() => entries(generator)).toThrow(/pass the generator function/);
  });

  test('can be rewound on its first element', () => {
    const wrapper = new spl.IteratorIterator(generate(1, 2));
    wrapper.rewind();
    expect([...wrapper]).toEqual([1, 2]);
  });

  test('is read in pieces behind NoRewindIterator, and stays open', () => {
    const source = tracked(5);
    const piece = () => [...new spl.LimitIterator(new spl.NoRewindIterator(source), 0, 2)];
    expect([piece(), source.pulls, piece(), piece(), source.closes]).toEqual([
      [1, 2],
      2,
      [3, 4],
      [5],
      0,
    ]);
  });

  test('loses nothing to a filter between the limit and the shield', () => {
    const rest = new spl.NoRewindIterator(tracked(9));
    const piece = () => [
      ...new spl.LimitIterator(new spl.CallbackFilterIterator(rest, (n) => n % 2), 0, 2),
    ];
    expect([piece(), piece(), piece()]).toEqual([[1, 3], [5, 7], [9]]);
  });

  test('is closed by a limit of nothing', () => {
    const source = tracked();
    expect([[...new spl.LimitIterator(source, 0, 0)], source.pulls, source.closes]).toEqual([
      [],
      0,
      1,
    ]);
  });

  test('is not closed after it has ended', () => {
    const source = tracked(2);
    expect([entries(source).length, source.closes]).toEqual([2, 0]);
  });

  test('is closed when a callback throws', () => {
    const source = tracked();
    const filter = new spl.CallbackFilterIterator(source, (n) => n < 3 || n.missing());
    expect(() => [...filter]).toThrow(TypeError);
    expect(source.closes).toBe(1);
  });
});

describe.each(
  Object.entries({
    IteratorIterator: (source) => new spl.IteratorIterator(source),
    CallbackFilterIterator: (source) => new spl.CallbackFilterIterator(source, () => true),
    RegexIterator: (source) => new spl.RegexIterator(source, /./),
    LimitIterator: (source) => new spl.LimitIterator(source, 1),
    CachingIterator: (source) => new spl.CachingIterator(source),
    InfiniteIterator: (source) => new spl.InfiniteIterator(source),
    MapIterator: (source) => new spl.MapIterator(source, String),
    RepeatIterator: (source) => new spl.RepeatIterator(source, 2),
    LookaheadIterator: (source) => new spl.LookaheadIterator(source),
    LookbehindIterator: (source) => new spl.LookbehindIterator(source),
    BufferIterator: (source) => new spl.BufferIterator(source, 2),
    CountableIterator: (source) => new spl.CountableIterator(source),
    ReplaceableIterator: (source) => new spl.ReplaceableIterator(source),
    Query: (source) => spl.Query.from(source).filter(Boolean),
    MultipleIterator: (source) => new spl.MultipleIterator().attachIterator(source),
    AppendIterator(source) {
      const all = new spl.AppendIterator();
      all.append(source);
      all.append([1]);
      return all;
    },
    'a tree of roots': (source) =>
      new spl.RecursiveTreeIterator(new spl.RecursiveNodeIterator(source, () => [])),
    'a tree of children': (source) =>
      new spl.RecursiveIteratorIterator(
        new spl.RecursiveNodeIterator([0], (n) => (n ? null : source)),
      ),
  }),
)('%s', (_, wrap) => {
  test('pulls nothing until asked', () => {
    const source = tracked();
    wrap(source)[Symbol.iterator]();
    expect(source.pulls).toBe(0);
  });

  test.each(['values', 'keys', 'entries'])('closes its source once when %s() is left', (method) => {
    const source = tracked();
    const loop = new spl.IteratorIterator(wrap(source))[method]();
    const [, , third] = loop;
    loop.return();
    expect([third === undefined, source.closes, loop.next().done]).toEqual([false, 1, true]);
  });
});

test("loops inherit from the runtime's iterator prototype", () => {
  const prototype = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  for (const source of [new spl.SplQueue(), new spl.ArrayObject(), new spl.EmptyIterator()]) {
    for (const loop of [source[Symbol.iterator](), source.keys(), source.entries()]) {
      expect(Object.prototype.isPrototypeOf.call(prototype, loop)).toBe(true);
    }
  }
});

test('an error in closing does not hide the one that ended the loop', () => {
  const source = () => Object.assign(tracked(), { return: () => JSON.parse('') });
  const fail = (n) => n.missing();
  expect(() => [...new spl.CallbackFilterIterator(source(), fail)]).toThrow(TypeError);
  expect(() => spl.Query.from(source()).forEach(fail)).toThrow(TypeError);
});

test('behind NoRewindIterator, removing the current entry skips nothing', () => {
  const array = new spl.ArrayIterator([1, 2, 3]);
  expect(Array.from(new spl.NoRewindIterator(array).keys(), (key) => array.delete(key))).toEqual([
    true,
    true,
    true,
  ]);
});
