import * as spl from 'spl-ts';
import { describe, expect, test } from 'vitest';

const { drain, SplDoublyLinkedList, SplPriorityQueue, SplQueue } = spl;

function listIn(mode) {
  const list = new SplDoublyLinkedList([2, 3, 1]);
  list.setIteratorMode(mode);
  return list;
}

describe.each([
  ['a queue', () => new SplQueue([2, 3, 1]), [2, 3, 1]],
  ['a stack', () => new spl.SplStack([2, 3, 1]), [1, 3, 2]],
  ['a list', () => new SplDoublyLinkedList([2, 3, 1]), [2, 3, 1]],
  ['a LIFO list', () => listIn(SplDoublyLinkedList.IT_MODE_LIFO), [1, 3, 2]],
  ['a list that deletes', () => listIn(SplDoublyLinkedList.IT_MODE_DELETE), [2, 3, 1]],
  ['a heap', () => new spl.SplMinHeap([2, 3, 1]), [1, 2, 3]],
  ['a priority queue', () => new SplPriorityQueue([2, 3, 1].map((n) => [n, n])), [3, 2, 1]],
])('%s', (_, make, order) => {
  test('is served in its own order, and each element is out when it is seen', () => {
    const container = make();
    const seen = Array.from(drain(container), (value) => [value, container.count()]);
    expect(seen).toEqual(order.map((value, i) => [value, 2 - i]));
  });

  test('keeps the rest after a break, for the next loop', () => {
    const container = make();
    const values = drain(container);
    const [first] = values;
    expect([first, ...container.toArray()]).toEqual(order);
    expect(spl.Query.from(values).take(1).toArray()).toEqual([order[1]]);
    expect([...values]).toEqual([order[2]]);
  });

  test('also serves what is added meanwhile', () => {
    const container = make();
    const seen = [];
    for (const value of drain(container)) {
      if (seen.push(value) === 3) (container.push ?? container.insert).call(container, 9, 9);
    }
    expect(seen).toEqual([...order, 9]);
  });
});

test("a subclass's own dequeue is called, and extract flags hold", () => {
  class Doubling extends SplQueue {
    dequeue() {
      return 2 * super.dequeue();
    }
  }
  expect([...drain(new Doubling([1, 2]))]).toEqual([2, 4]);
  const queue = new SplPriorityQueue([['a', 1]]).setExtractFlags(SplPriorityQueue.EXTR_BOTH);
  expect([...drain(queue)]).toEqual([{ data: 'a', priority: 1 }]);
});

test.each([[[1]], [new spl.SplObjectStorage()], [undefined]])('%o is refused at once', (value) => {
  expect(() => drain(value)).toThrow('must be a list, a heap or a priority queue');
});
