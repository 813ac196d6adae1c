import fc from 'fast-check';
import * as spl from 'spl-ts';
import { describe, expect, test } from 'vitest';

const { SplPriorityQueue } = spl;

test.each([
  ['SplQueue', 2],
  ['SplStack', 3],
  ['SplMinHeap', 1],
  ['SplMaxHeap', 3],
])('peek() on a %s gives what would be taken next', (name, next) => {
  const container = new spl[name]([2, 1, 3]);
  expect([container.peek(), container.size, new spl[name]().peek()]).toEqual([next, 3, undefined]);
});

test('a list is searched as an array of its loop is', () => {
  const value = fc.constantFrom(0, -0, 1, NaN, undefined, 'a');
  const index = fc.integer({ min: -8, max: 8 });
  const type = fc.constantFrom(spl.SplQueue, spl.SplStack);
  const property = fc.property(type, fc.array(value), value, index, (Type, values, wanted, at) => {
    const list = new Type(values);
    const array = [...list];
    const answers = (one) => [
      one.at(at),
      one.indexOf(wanted),
      one.indexOf(wanted, at),
      one.includes(wanted, at),
    ];
    expect(answers(list)).toEqual(answers(array));

    const found = array.findIndex((one) => [one].includes(wanted));
    expect([list.remove(wanted), [...list]]).toEqual([
      found >= 0,
      array.filter((_, i) => i !== found),
    ]);
  });
  fc.assert(property, { seed: 85, numRuns: 300 });
  expect(() => new spl.SplQueue([1]).at(0.5)).toThrow('Index must be an integer, got 0.5');
});

describe('a priority queue', () => {
  const entries = [
    ['a', 2],
    ['b', 1],
    ['c', 2],
    ['d', 3],
  ];

  test.each([
    [{ stable: true }, 'dacb'],
    [{ stable: true, lowestFirst: true }, 'bacd'],
    [{ stable: true, compare: (x, y) => (x % 3) - (y % 3) }, 'acbd'],
    [{ stable: true, compare: (x, y) => (x % 3) - (y % 3), lowestFirst: true }, 'dbac'],
  ])('with %o serves %s, and so does its clone', (options, order) => {
    const queue = new SplPriorityQueue(entries.slice(0, 2), options);
    const copy = queue.clone();
    for (const one of [queue, copy]) {
      for (const entry of entries.slice(2)) one.insert(...entry);
      expect([...one.drain()].join('')).toBe(order);
    }
  });

  test('tells of its values, which changes no tie', () => {
    const [asked, left] = [1, 2].map(
      () => new SplPriorityQueue(new Map(entries), { lowestFirst: true }),
    );
    expect([asked.has('a'), asked.has('z'), asked.getPriority('d'), asked.topPriority()]).toEqual([
      true,
      false,
      3,
      1,
    ]);
    expect([...asked.drain()]).toEqual([...left.drain()]);
    expect([asked.peek(), asked.getPriority('d')]).toEqual([undefined, undefined]);
    expect(() => asked.topPriority()).toThrow(spl.RuntimeException);
  });

  test('keeps up with one value that comes and goes among many', () => {
    const queue = new SplPriorityQueue(Array.from({ length: 200_000 }, (_, i) => [`job ${i}`, i]));
    for (let i = 0; i < 200_000; i++) {
      queue.insert('tick', 0);
      queue.remove('tick');
    }
    expect([queue.size, queue.has('tick')]).toEqual([200_000, false]);
  });

  test("waits for a subclass's fields before it takes its entries", () => {
    class Nearest extends SplPriorityQueue {
      origin = 1;
      compare(a, b) {
        return Math.abs(b - this.origin) - Math.abs(a - this.origin);
      }
    }
    expect(new Nearest(entries).top()).toBe('b');
  });

  test('names bad input', () => {
    expect(() => new SplPriorityQueue(['ab'])).toThrow(
      'An entry must be a pair of value and priority, got "ab"',
    );
    expect(() => new SplPriorityQueue({ a: 1 })).toThrow('pairs of value and priority');
    expect(() => new SplPriorityQueue([], (a, b) => a - b)).toThrow('compare }');
    expect(() => new SplPriorityQueue(5)).toThrow('Entries must be an object, got 5');
    expect(() => new SplPriorityQueue([['a', NaN]])).toThrow('Cannot compare NaN');
    expect(() => new SplPriorityQueue({ compare: 1 })).toThrow('compare must be a function');
  });

  test.each([[{ lowestFirst: true }], [{ compare: (a, b) => b - a }]])(
    'with %o is not serialized',
    (options) => {
      expect(() => spl.serialize(new SplPriorityQueue(entries, options).clone())).toThrow(
        /PHP would serve it in another order/,
      );
    },
  );
});

test('a MemoizeIterator works with `using`', () => {
  const source = (function* () {
    yield* [1, 2];
  })();
  {
    using memo = new spl.MemoizeIterator(source);
    expect(memo.current()).toBe(1);
  }
  expect(source.next().done).toBe(true);
});
