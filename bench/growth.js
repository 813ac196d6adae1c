// How the cost of one operation changes at ten times the size: node growth.js [NAME SIZE]
import { fileURLToPath } from 'node:url';
import * as spl from '../dist/node/index.js';
import { median } from './statistics.js';

const range = (size) => Array.from({ length: size }, (_, i) => i);
const storageOf = (size) =>
  range(size).reduce((storage, id) => storage.set({ id }, id), new spl.SplObjectStorage());
const each = (size, operation) => () => {
  for (let i = 0; i < size; i++) operation(i);
  return size;
};
const removing = (container, remove) => () => {
  const { size } = container;
  for (const [key, value] of container.entries()) remove(key, value, container);
  return size;
};

const appended = (source, item) => {
  const both = new spl.AppendIterator();
  both.append(source);
  both.append([item]);
  return both;
};

/** A thousand operations, each on one of the queue's values, which are far apart. */
const onPriorityQueue = (size, operation) => {
  const queue = new spl.SplPriorityQueue();
  for (let i = 0; i < size; i++) queue.insert(i, (i * 7919) % size);
  // The first search may build an index, which all the later ones share.
  queue.setPriority(0, 0);
  return each(Math.min(size, 1000), (i) => operation(queue, (i * 7907) % size));
};

const mappingAtOnce = (size, options) => {
  const query = spl.Query.fromAsync(range(size)).mapAsync(async (i) => i, options);
  return () => query.count();
};

/**
 * Each has its documented bound, a function that sets up and returns the work, which counts its
 * operations, and the smaller of its two sizes if that is not 10,000.
 */
export const cases = {
  'indexing a list': [
    'O(1)',
    (n, list = new spl.SplQueue(range(n))) => each(n, (i) => list.offsetGet(i)),
  ],
  'a queue that hovers at the edge of a block': [
    'O(1)',
    (n, list = new spl.SplQueue(range(n - (n % 512)))) =>
      each(n, () => (list.push(0), list.pop(), list.unshift(0), list.shift())),
  ],
  '`seek` in an `ArrayIterator`': [
    'O(1)',
    (n, it = new spl.ArrayIterator(range(n))) => each(n, (i) => it.seek(n - 1 - i)),
  ],
  '`seek` forwards, one step, in a storage': [
    'O(1)',
    (n, it = storageOf(n)) => each(n, (i) => it.seek(i)),
  ],
  '`seek` backwards in a storage': [
    'O(n)',
    (n, it = storageOf(n)) => each(Math.min(n, 20), (i) => it.seek(n - 1 - i)),
  ],
  'removing each element of a list in a loop': [
    'O(1)',
    (n) => removing(new spl.SplQueue(range(n)), (key, _, list) => list.offsetUnset(key)),
  ],
  'removing from the middle of a list': [
    'O(n)',
    (n, list = new spl.SplQueue(range(n))) =>
      each(Math.min(n >> 1, 100), () => list.offsetUnset(n >> 1)),
  ],
  'removing each object of a storage in a loop': [
    'O(1)',
    (n) => removing(storageOf(n), (_, object, storage) => storage.detach(object)),
  ],
  'removing each entry of an `ArrayObject` in a loop': [
    'O(1)',
    (n) => removing(new spl.ArrayObject(range(n)), (key, _, array) => array.delete(key)),
  ],
  'attaching and detaching an observer': [
    'O(1)',
    (n, observers = range(n).map(() => () => {}), subject = new spl.Subject()) =>
      each(n * 2, (i) => (i < n ? subject.attach(observers[i]) : subject.detach(observers[i - n]))),
  ],
  'one level of a deep tree': [
    'O(1)',
    (n, tree = range(n - 1).reduce((inner, leaf) => [leaf, inner], [])) =>
      () =>
        spl.iteratorCount(new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator(tree))),
  ],
  'one element of a heap': [
    'O(log n)',
    (n, numbers = range(n).map((i) => (i * 7919) % n)) =>
      () =>
        [...new spl.SplMinHeap(numbers).drain()].length,
  ],
  '`setPriority` in a priority queue': [
    'O(log n)',
    (n) => onPriorityQueue(n, (queue, value) => queue.setPriority(value, (value * 31) % n)),
  ],
  '`remove` from a priority queue': [
    'O(log n)',
    (n) => onPriorityQueue(n, (queue, value) => queue.remove(value)),
  ],
  'taking and deleting the first key of an `ArrayObject`': [
    'O(1)',
    (n, array = new spl.ArrayObject(new Map(range(n).map((i) => [`key ${i}`, i])))) =>
      each(n, () => {
        const [first] = array.keys();
        array.delete(first);
      }),
  ],
  'a `Query` over a storage, whose callback detaches other objects': [
    'O(1)',
    (n, storage = storageOf(n), objects = storage.toArray()) =>
      () =>
        spl.Query.from(storage)
          .tap(({ id }) => id + 1 < n && storage.detach(objects[id + 1]))
          .count(),
  ],
  'one part of a `Query` made by repeated `concat`': [
    'O(1)',
    (n) => () =>
      range(n)
        .reduce((query, i) => query.concat([i]), spl.Query.from([]))
        .count(),
  ],
  'one source of an `interleave`': [
    'O(1)',
    (n, query = spl.Query.from([]).interleave(...range(n).map((i) => [i]))) =>
      () =>
        query.count(),
    5000,
  ],
  'one call of `mapAsync`, with all under way at once': [
    'O(1)',
    (n) => mappingAtOnce(n, { concurrency: Infinity }),
  ],
  'one call of an unordered `mapAsync`, with half under way at once': [
    'O(1)',
    (n) => mappingAtOnce(n, { concurrency: Math.ceil(n / 2), ordered: false }),
  ],
  'one element of `AppendIterator`s nested n deep': [
    'O(n)',
    (n) => () => spl.iteratorCount(range(n).reduce(appended, [])),
    40,
  ],
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [name, size] = process.argv.slice(2);
  const costs = [];
  while (costs.length < 9) {
    const work = cases[name][1](Number(size));
    const start = performance.now();
    const operations = await work();
    costs.push(((performance.now() - start) * 1e6) / operations);
  }
  console.log(median(costs.slice(4)));
}
