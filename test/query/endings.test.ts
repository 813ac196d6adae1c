import * as spl from 'spl-ts';
import { describe, expect, test } from 'vitest';

const { Query, SplQueue, SplStack } = spl;

function deleting(List = SplQueue) {
  const list = new List([1, 2, 3, 4]);
  list.setIteratorMode(list.getIteratorMode() | List.IT_MODE_DELETE);
  return list;
}

describe('on a list in IT_MODE_DELETE', () => {
  test.each([
    ['take', (query) => query.take(2).toArray(), [3, 4]],
    ['limit, in a loop', (query) => [...query.limit(2)], [3, 4]],
    ['take(0)', (query) => query.take(0).toArray(), [1, 2, 3, 4]],
    ['take of a take', (query) => query.take(3).take(2).toArray(), [3, 4]],
    ['take after a filter', (query) => [...query.filter((n) => n % 2).take(2)], [4]],
    ['take after a chunk', (query) => [...query.chunk(3).take(1)], [4]],
    ['take after a concat', (query) => [...Query.from([0]).concat(query).take(2)], [2, 3, 4]],
    ['take after a zip', (query) => [...query.zip('abcd').take(1)], [2, 3, 4]],
    ['take, async', (query) => query.toAsync().mapAsync(String).take(2).toArray(), [3, 4]],
  ])('%s removes what it gave', async (_, read, left) => {
    const queue = deleting();
    await read(Query.from(queue));
    expect(queue.toArray()).toEqual(left);
  });

  test('batches of a stack serve each element once', () => {
    const batch = Query.from(deleting(SplStack)).take(2);
    const [a, b] = batch;
    expect([a, b, batch.toArray(), batch.toArray()]).toEqual([4, 3, [2, 1], []]);
  });

  test('a loop that ends before the limit leaves its element, as any break does', () => {
    const queue = deleting();
    for (const job of Query.from(queue).take(3)) if (job === 2) break;
    expect(Query.from(queue).first()).toBe(2);
    expect(queue.toArray()).toEqual([2, 3, 4]);
  });
});

test('take moves no other source past the last element that it gave', () => {
  const iterator = new spl.ArrayIterator([1, 2, 3]);
  let moves = 0;
  class Counting extends SplQueue {
    next() {
      moves++;
      super.next();
    }
  }
  for (const source of [iterator, new Counting([1, 2, 3])]) Query.from(source).take(2).toArray();
  expect([iterator.current(), moves]).toEqual([2, 1]);
});

describe('where closing an async source throws', () => {
  const source = () => ({
    next: async () => ({ value: 1 }),
    return: () => Promise.reject('closing'),
    [Symbol.asyncIterator]() {
      return this;
    },
  });
  const fail = () => {
    throw 'first';
  };

  test.each([
    ['an end', (query) => query.map(fail).toArray()],
    ['a loop', (query) => query.map(fail).values().next()],
    ['a callback of an end', (query) => query.forEach(async () => fail())],
    ['mapAsync', (query) => query.mapAsync(fail).count()],
  ])('%s keeps the first error', async (_, read) => {
    await expect(read(Query.fromAsync(source()))).rejects.toBe('first');
  });

  test('that error is thrown if there is no other', async () => {
    await expect(Query.fromAsync(source()).first()).rejects.toBe('closing');
  });
});
