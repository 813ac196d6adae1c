import * as spl from 'spl-ts';
import { describe, expect, test } from 'vitest';

const { SplMaxHeap, SplMinHeap, SplPriorityQueue } = spl;

describe('a loop goes on as it would have, after a refused', () => {
  const pairs = Array.from({ length: 12 }, (_, value) => [value, value % 3]);
  let isFailing = false;
  const compare = (a, b) => (isFailing ? a.missing() : a - b);
  class Checked extends SplPriorityQueue {
    insert(value, priority) {
      if (isFailing) priority.missing();
      super.insert(value, priority);
    }
  }

  test.each([
    ['NaN', () => new SplPriorityQueue(pairs), (queue, one) => queue.setPriority(one, NaN)],
    ['string', () => new SplPriorityQueue(pairs), (queue, one) => queue.setPriority(one, 'a')],
    ['priority', () => new SplPriorityQueue(pairs, { compare }), (q, one) => q.setPriority(one, 1)],
    ['insert()', () => new Checked(pairs), (queue, one) => queue.setPriority(one, 1)],
    ['stable insert()', () => new Checked(pairs, { stable: true }), (q, v) => q.setPriority(v, 1)],
    ['removal', () => new SplPriorityQueue(pairs, { compare }), (q) => q.remove(q.top())],
    ['removal from a heap', () => new SplMinHeap([5, 1, 4, 2], compare), (heap) => heap.remove(1)],
  ])('%s', (_, make, change) => {
    const heap = make();
    const seen = Array.from(heap, (value) => {
      isFailing = true;
      expect(() => change(heap, value)).toThrow(TypeError);
      isFailing = false;
      return value;
    });
    expect([seen, [...heap.drain()]]).toEqual([[...make()], [...make()]]);
  });
});

describe('a promise from a comparator is refused', () => {
  const later = async (a, b) => a - b;
  class Heap extends spl.SplHeap {
    compare = later;
  }
  class Queue extends SplPriorityQueue {
    async compare() {
      throw new Error('Nobody is to hear of this');
    }
  }

  test.each([
    ['SplMinHeap', () => new SplMinHeap([], later)],
    ['SplMaxHeap', () => new SplMaxHeap([], later)],
    ['a subclass of SplHeap', () => new Heap()],
    ['SplPriorityQueue', () => new SplPriorityQueue({ compare: later, stable: true })],
    ['a subclass of SplPriorityQueue', () => new Queue()],
  ])('by %s, which stays as it was', (_, make) => {
    const heap = make();
    heap.insert(1, 1);
    expect(() => heap.insert(2, 2)).toThrow(TypeError);
    expect(() => heap.insert(2, 2)).toThrow('A comparator must return a number, got a promise');
    expect([heap.isCorrupted(), [...heap]]).toEqual([false, [1]]);
  });

  test('in the middle of an extraction', () => {
    let isAsync = false;
    const heap = new SplMinHeap([4, 2, 3, 1], (a, b) => (isAsync ? later(a, b) : a - b));
    isAsync = true;
    expect(() => heap.extract()).toThrow(TypeError);
    isAsync = false;
    expect([...heap.drain()]).toEqual([1, 2, 3, 4]);
  });

  test.each(['uasort', 'uksort'])('by %s', (sort) => {
    const array = new spl.ArrayObject([2, 1]);
    expect(() => array[sort](later)).toThrow(TypeError);
    expect([...array]).toEqual([2, 1]);
  });
});

test.each([4, 'stable', true, () => 0])('%s is refused as the options of a queue', (options) => {
  expect(() => new SplPriorityQueue([], options)).toThrow(TypeError);
});

describe.each([
  ['SplMinHeap', (items, order) => [...new SplMinHeap(items, order)]],
  ['SplMaxHeap', (items, order) => [...new SplMaxHeap(items, order)].reverse()],
  [
    'SplPriorityQueue',
    (items, compare) =>
      [
        ...new SplPriorityQueue(
          items.map((n) => [n, n]),
          { compare },
        ),
      ].reverse(),
  ],
  ['Query.sort', (items, order) => spl.Query.from(items).sort(order).toArray()],
  [
    'uasort',
    (items, order) => {
      const array = new spl.ArrayObject(items);
      array.uasort(order);
      return [...array];
    },
  ],
])('in %s, a comparator', (_, sort) => {
  test.each([(a, b) => a > b, (a, b) => a <= b])('that says yes or no is refused: %s', (order) => {
    expect(() => sort([1, 2], order)).toThrow('as in (a, b) => a - b, got a boolean');
    expect(() => sort([2, 1], order)).toThrow(TypeError);
  });

  test.each([
    (a, b) => (a < b ? -1 : a > b),
    (a, b) => a > b || -(a < b),
    (a, b) => a - b || NaN,
    (a, b) => a - b || undefined,
  ])('that is right keeps working: %s', (order) => {
    expect(sort([2, 3, 1, 2, 3], order)).toEqual([1, 2, 2, 3, 3]);
  });
});

test('a heap that has refused a yes or no stays as it was', () => {
  const heap = new SplMinHeap([1], (a, b) => a > b);
  expect(() => heap.insert(2)).toThrow(TypeError);
  expect([heap.isCorrupted(), [...heap]]).toEqual([false, [1]]);
});

test('objects in the default order get the advice to pass a comparator', () => {
  expect(() => new SplMinHeap([{}, {}])).toThrow('[Object] with [Object]: pass a comparator');
});
