import { createHash } from 'node:crypto';
import * as spl from 'spl-ts';
import { expect, test } from 'vitest';
import { generate, tracked } from '../support/sources.js';

const during = (iterator, read) => Array.from(iterator, (value) => read(iterator, value));

test('MapIterator calls back once an element, and only when asked', () => {
  let calls = 0;
  const mapped = new spl.MapIterator(new Map([['a', 1]]), (value, key) => (calls++, key + value));
  expect([spl.iteratorCount(mapped), calls]).toEqual([1, 0]);
  expect([during(mapped, (it) => it.current()), calls]).toEqual([['a1'], 1]);
});

test.each([
  [
    [0, 12, 3],
    [0, 3, 6, 9],
  ],
  [
    [5, 0, -2],
    [5, 3, 1],
  ],
  [
    [5, 0, 2],
    [5, 3, 1],
  ],
  [
    [0, 1, 0.25],
    [0, 0.25, 0.5, 0.75],
  ],
  [[2, 2], []],
])('CounterIterator%j', (args, expected) =>
  expect([...new spl.CounterIterator(...args)]).toEqual(expected),
);

test.each([[[0, 5, 0]], [[0, 5, -1]], [[NaN, 5]]])('CounterIterator%j is refused', (args) => {
  expect(() => new spl.CounterIterator(...args)).toThrow(/never gets|finite/);
});

test('CallbackGeneratorIterator rewinds, and may give undefined', () => {
  const { END } = spl.CallbackGeneratorIterator;
  const values = new spl.CallbackGeneratorIterator((key) => (key < 2 ? undefined : END));
  expect([[...values], [...values.keys()]]).toEqual([
    [undefined, undefined],
    [0, 1],
  ]);
});

test('RepeatIterator calls back between rounds', () => {
  const log = [];
  for (const value of new spl.RepeatIterator('ab', 3, (round) => log.push(round))) log.push(value);
  expect([
    log.join(''),
    [...new spl.RepeatIterator('ab', 0)],
    [...new spl.RepeatIterator([], Infinity)],
  ]).toEqual(['ab1ab2ab', [], []]);
});

test('LookaheadIterator and LookbehindIterator tell a falsy neighbour from none', () => {
  const values = [undefined, 0];
  expect(
    during(new spl.LookaheadIterator(generate(...values)), (it) => [
      it.hasNext(),
      it.getNext(),
      it.key(),
    ]),
  ).toEqual([
    [true, 0, 0],
    [false, undefined, 1],
  ]);
  expect(during(new spl.LookbehindIterator(values), (it) => it.hasPrevious())).toEqual([
    false,
    true,
  ]);
});

test('BufferIterator steps back within its buffer, also from the end', () => {
  const buffer = new spl.BufferIterator(generate('a', 'b', 'c'), 2);
  expect([...buffer]).toEqual(['a', 'b', 'c']);
  const moves = ['previous', 'previous', 'next', 'next'].map(
    (move) => (buffer[move](), buffer.current()),
  );
  expect(moves).toEqual(['c', 'b', 'c', undefined]);
  buffer.previous();
  buffer.previous();
  expect(() => buffer.previous()).toThrow(spl.OutOfBoundsException);
  expect(buffer.key()).toBe(1);
});

test('MemoizeIterator computes each element once, across partial passes', () => {
  const source = tracked(4);
  const memoized = new spl.MemoizeIterator(source);
  const first = (count) => [...new spl.LimitIterator(memoized, 0, count)];
  expect([first(1), first(3), first(2), source.pulls, source.closes]).toEqual([
    [1],
    [1, 2, 3],
    [1, 2],
    3,
    0,
  ]);
  memoized.close();
  expect([first(3), source.closes]).toEqual([[1, 2, 3], 1]);
  expect(() => first(4)).toThrow(spl.LogicException);
});

test('MemoizeIterator repeats a failure, rather than seeming to end', () => {
  const memoized = new spl.MemoizeIterator(
    new spl.MapIterator(generate(1, 0), (n) => n || n.missing()),
  );
  expect(() => [...memoized]).toThrow(TypeError);
  expect(() => [...memoized]).toThrow(TypeError);
});

test.each([
  [['a', 'b']],
  [new spl.SplMinHeap('ab')],
  [() => generate('a', 'b')],
  [generate('a', 'b')],
  [new spl.RegexIterator('a1b', /\D/)],
])('CountableIterator counts %o in the middle of a loop', (source) => {
  const countable = new spl.CountableIterator(source);
  expect(during(countable, (it, value) => value + it.count())).toEqual(['a2', 'b2']);
});

test('CountableIterator starts a rewindable source again after a break', () => {
  const countable = new spl.CountableIterator(new spl.CounterIterator(0, 3));
  const [first] = countable;
  expect([first, countable.count(), [...countable]]).toEqual([0, 3, [0, 1, 2]]);
});

test('ReplaceableIterator goes on with the new source, and closes the old', () => {
  const old = tracked();
  const replaceable = new spl.ReplaceableIterator(old);
  const seen = during(replaceable, (it, value) => {
    if (value === 2) it.setInnerIterator(['a', 'b']);
    return `${it.getIndex()}${it.current()}`;
  });
  expect([seen, old.closes]).toEqual([['01', '12', '2a', '3b'], 1]);
});

test('ChecksumIterator tells order and boundaries apart', () => {
  const hash = (text) => createHash('sha256').update(text).digest('hex');
  const total = (values) => {
    const checked = new spl.ChecksumIterator(values, () => createHash('sha256'));
    expect([[...checked], [...checked]]).toEqual([values, values]);
    return checked.getTotalChecksum();
  };
  expect(total(['a', 'b'])).toBe(hash(hash(hash('a')) + hash('b')));
  const inputs = [[], ['ab', 'c'], ['a', 'bc'], ['bc', 'a'], [new Map([[1, 2n]])], [new Map()]];
  expect(new Set(inputs.map(total)).size).toBe(inputs.length);
});

test('getIndex() counts what a wrapper has given', () => {
  const appended = new spl.AppendIterator();
  for (const part of ['ab', '', 'cd']) appended.append(part);
  for (const wrapper of [
    appended,
    new spl.IteratorIterator(
      new Map([
        ['a', 1],
        ['b', 2],
        ['c', 3],
      ]),
    ),
    new spl.CallbackFilterIterator([1, 2, 3, 4, 5, 6], (n) => n % 2 === 0),
    new spl.RegexIterator('1a2b3c', /\D/),
    new spl.LimitIterator('abcde', 2),
    new spl.CachingIterator('abc'),
    new spl.NoRewindIterator(new spl.CounterIterator(0, 9)),
    new spl.InfiniteIterator('ab'),
    new spl.RepeatIterator('a', 3),
  ]) {
    for (const pass of [1, 2]) {
      expect(
        during(new spl.LimitIterator(wrapper, 0, 3), () => wrapper.getIndex()),
        `${wrapper.constructor.name} ${pass}`,
      ).toEqual([0, 1, 2]);
    }
  }
});

test('InfiniteIterator counts its rounds', () => {
  const endless = new spl.InfiniteIterator('ab');
  expect(during(new spl.LimitIterator(endless, 0, 5), () => endless.getCurrentIteration())).toEqual(
    [0, 0, 1, 1, 2],
  );
});

test('a stand-in takes the place of a source that has run out', () => {
  expect([
    ...new spl.MultipleIterator(0).attachIterator('ab').attachIterator([1], undefined, 0),
  ]).toEqual([
    ['a', 1],
    ['b', 0],
  ]);
});

test('isTraversable and toIterator', () => {
  const queue = new spl.SplQueue();
  expect(
    [[], generate, generate(), queue, spl.Query.from([]), { getIterator() {} }].every(
      spl.isTraversable,
    ),
  ).toBe(true);
  expect(['text', {}, null, 5, () => {}].some(spl.isTraversable)).toBe(false);
  expect([
    spl.toIterator(queue) === queue,
    [...spl.toIterator(new Map([['k', 1]])).entries()],
  ]).toEqual([true, [['k', 1]]]);
  expect(() => spl.toIterator('text')).toThrow(TypeError);
});
