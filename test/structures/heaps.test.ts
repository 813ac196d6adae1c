import { inspect } from 'node:util';
import fc from 'fast-check';
import {
  RuntimeException,
  serialize,
  SplHeap,
  SplMaxHeap,
  SplMinHeap,
  SplPriorityQueue,
} from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { collect } from '../support/memory.js';

describe('the default order', () => {
  test.each([
    [[-Infinity, -1, 0.5, 2n, 3, 2n ** 64n, Infinity]],
    [['10', '9', 'B', 'a']],
    [[false, true]],
    [[new Date(1), new Date(2)]],
    [[[9], [1, 'a'], [1, 'b'], [2, 'a']]],
  ])('sorts %s', (sorted) => {
    expect([...new SplMinHeap(sorted.toReversed())]).toEqual(sorted);
    expect([...new SplMaxHeap(sorted)]).toEqual(sorted.toReversed());
  });

  test.each([[NaN], ['2'], [{}], [undefined], [new Date(NaN)]])(
    'refuses %s among numbers',
    (value) => {
      const heap = new SplMinHeap([3, 1, 2]);
      expect(() => heap.insert(value)).toThrow(TypeError);
      expect([heap.isCorrupted(), [...heap.drain()]]).toEqual([false, [1, 2, 3]]);
    },
  );

  test('refuses NaN even as the first', () => {
    expect(() => new SplMaxHeap([NaN])).toThrow('Cannot compare NaN with NaN');
    expect(() => new SplPriorityQueue({ stable: true }).insert('a', NaN)).toThrow(TypeError);
  });

  test('keeps the sign of zero', () => {
    expect([new SplMinHeap([0]).top(), new SplMinHeap([-0]).top()]).toEqual([0, -0]);
  });
});

describe('a comparator that', () => {
  test('throws during an extraction corrupts the heap, but loses nothing', () => {
    for (let calls = 0; calls < 5; calls++) {
      let fuse = Infinity;
      const values = [...Array(20).keys()];
      const heap = new SplMinHeap(values, (a, b) => (fuse-- > 0 ? a - b : a.missing()));
      fuse = calls;
      expect(() => heap.extract()).toThrow(TypeError);
      expect(inspect(heap)).toMatch(/^SplMinHeap\(20\)/);
      expect(() => [...heap]).toThrow(RuntimeException);
      fuse = Infinity;
      heap.recoverFromCorruption();
      expect([...heap.drain()]).toEqual(values);
    }
  });

  test.each(['extract', 'clear', 'insert', 'remove', 'next'])('calls %s() is refused', (method) => {
    let meddles = false;
    const heap = new SplMinHeap([1, 2, 3], (a, b) => (meddles && heap[method](1), a - b));
    meddles = true;
    expect(() => heap.insert(4)).toThrow(/already being modified/);
    expect([heap.isCorrupted(), heap.toArray().sort()]).toEqual([true, [1, 2, 3, 4]]);
  });
});

test("a subclass's fields are ready by the time its items are compared", () => {
  class Nearest extends SplHeap {
    constructor(items, origin) {
      super(items);
      this.origin = origin;
    }
    compare(a, b) {
      return Math.abs(b - this.origin) - Math.abs(a - this.origin);
    }
  }
  expect([...new Nearest([1, 9, 6], 5).clone()][0]).toBe(6);
});

test('a stable queue agrees with a stable sort, through remove() and setPriority()', () => {
  const step = fc.tuple(
    fc.constantFrom('insert', 'insert', 'remove', 'setPriority'),
    fc.nat(40),
    fc.nat(3),
  );
  const property = fc.property(
    fc.boolean(),
    fc.array(step, { size: 'medium' }),
    (stable, steps) => {
      const queue = new SplPriorityQueue({ stable }).setExtractFlags(SplPriorityQueue.EXTR_BOTH);
      const model = new Map();
      for (const [method, value, priority] of steps) {
        if (method === 'insert' && model.has(value)) continue;
        const found = model.delete(value);
        expect(queue[method](value, priority)).toBe(method === 'insert' ? undefined : found);
        if (method === 'insert' || (found && method === 'setPriority')) model.set(value, priority);
      }
      const expected = [...model].sort((a, b) => b[1] - a[1]);
      const actual = [...queue.clone().drain()].map(({ data, priority }) => [data, priority]);
      expect(new Map(actual)).toEqual(model);
      expect(actual.map((pair) => (stable ? pair : pair[1]))).toEqual(
        expected.map((pair) => (stable ? pair : pair[1])),
      );
    },
  );
  fc.assert(property, { seed: 85, numRuns: 300 });
});

test('a refused priority leaves the value where it was', () => {
  const queue = new SplPriorityQueue();
  for (const value of ['a', 'b', 'c']) queue.insert(value, 1);
  const before = [...queue];
  expect(() => queue.setPriority('b', NaN)).toThrow(TypeError);
  expect([...queue]).toEqual(before);
});

test('a heap stays in order as it grows and shrinks', () => {
  const numbers = Array.from({ length: 5000 }, (_, i) => (i * 7919) % 1009);
  const sorted = numbers.toSorted((a, b) => a - b);
  for (const heap of [new SplMinHeap(numbers), new SplMinHeap(numbers, (a, b) => a - b)]) {
    expect([...heap.drain()]).toEqual(sorted);
    for (const number of numbers) heap.insert(number);
    expect([...heap]).toEqual(sorted);
  }
});

test('many small heaps that grow side by side keep their own numbers', () => {
  const heaps = Array.from({ length: 100 }, () => [
    new SplMinHeap(),
    new SplPriorityQueue({ stable: true, lowestFirst: true }),
  ]);
  const numbersOf = (id) => Array.from({ length: 70 }, (_, n) => id * 100 + n);
  for (let n = 69; n >= 0; n--) {
    heaps.forEach((pair, id) => pair.forEach((heap) => heap.insert(id * 100 + n, id * 100 + n)));
  }
  expect(heaps.map((pair) => pair.map((heap) => [...heap.drain()]))).toEqual(
    heaps.map((_, id) => [numbersOf(id), numbersOf(id)]),
  );
});

test('a change that fails at any comparison leaves every entry where it was', () => {
  let fuse = Infinity;
  class Failing extends SplPriorityQueue {
    compare(a, b) {
      return fuse-- > 0 ? a - b : a.missing();
    }
  }
  const change = fc.tuple(fc.constantFrom('remove', 'setPriority'), fc.nat(30), fc.nat(9));
  const priorities = fc.array(fc.nat(9), { minLength: 31, maxLength: 31 });
  let failures = 0;
  const property = fc.property(priorities, change, fc.nat(4), (all, [method, ...args], calls) => {
    const queue = new Failing(all.entries());
    const before = serialize(queue);
    fuse = calls;
    try {
      queue[method](...args);
    } catch {
      failures++;
      fuse = Infinity;
      expect(serialize(queue)).toBe(before);
    }
    fuse = Infinity;
    expect(all.map((_, value) => queue.getPriority(value)).toSpliced(args[0], 1)).toEqual(
      all.toSpliced(args[0], 1),
    );
  });
  fc.assert(property, { seed: 85, numRuns: 300 });
  expect(failures).toBeGreaterThan(50);
});

test('a comparator that never reports a tie keeps the index whole', () => {
  const queue = new SplPriorityQueue({ compare: (a, b) => (a > b ? 1 : -1) });
  queue.insert('a', 26);
  queue.insert('b', 6);
  queue.setPriority('a', 98);
  expect([queue.getPriority('a'), ...queue.drain()]).toEqual([98, 'a', 'b']);
});

describe('a heap that is built from plain numbers', () => {
  test('serves them in order, whatever their order was', () => {
    const numbers = fc.array(
      fc.oneof(
        fc.nat(9),
        fc.double({ noNaN: true }).map((n) => n + 0),
      ),
    );
    const property = fc.property(numbers, numbers, (first, later) => {
      const sorted = [...first, ...later].sort((a, b) => (a < b ? -1 : +(a > b)));
      const heaps = [new SplMinHeap(first), new SplMaxHeap(first.values())];
      for (const heap of heaps) for (const number of later) heap.insert(number);
      expect(heaps.map((heap) => [...heap.drain()])).toEqual([sorted, sorted.toReversed()]);
    });
    fc.assert(property, { seed: 85, numRuns: 300 });
  });

  test.each([[[0, -0, 1, -0, 0, 0, -1]], [[2, 1, 2, 2, 2n, 1n, 1]]])(
    'serves ties that can be told apart as if they were inserted: %o',
    (items) => {
      const inserted = new SplMinHeap();
      for (const item of items) inserted.insert(item);
      expect([...new SplMinHeap(items)]).toEqual([...inserted]);
    },
  );
});

test('a small heap that is kept among short-lived ones keeps no shared buffer alive', async () => {
  await collect();
  const before = process.memoryUsage().arrayBuffers;
  const kept = Array.from({ length: 1000 }, () => {
    const heaps = Array.from({ length: 70 }, () => new SplMinHeap());
    for (const heap of heaps) heap.insert(1.5);
    return heaps[0];
  });
  await collect();
  await collect();
  expect((process.memoryUsage().arrayBuffers - before) / kept.length).toBeLessThan(1000);
});
