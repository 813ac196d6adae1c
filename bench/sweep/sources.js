import * as spl from '../../dist/node/index.js';
import { nest } from '../input.js';
import { asArray, asGenerators, asMap, asRecursiveGenerators, asSortedCopy } from './plain.js';

class Cheapest extends spl.SplHeap {
  compare(a, b) {
    return b.cost - a.cost;
  }
}

class Jobs extends spl.SplQueue {}

class Playlist extends spl.AbstractIterator {
  #items;
  #position = 0;

  constructor(items) {
    super();
    this.#items = items;
  }
  rewind() {
    this.#position = 0;
  }
  valid() {
    return this.#position < this.#items.length;
  }
  current() {
    return this.#items[this.#position];
  }
  key() {
    return this.#position;
  }
  next() {
    this.#position++;
  }
}

const byName = (numbers) => new Map(numbers.map((number, i) => [`key ${i}`, number]));

function prioritized(queue, priorities) {
  const jobs = priorities.map((priority, id) => ({ id, priority }));
  for (const job of jobs) queue.insert(job, job.priority);
  return [queue, asSortedCopy(jobs, (a, b) => b.priority - a.priority)];
}

/**
 * Each source has a `title`, and `make(numbers)`, which gives the source and its plain twin. The
 * numbers are all different. One that `isNative` is not ours, so only a wrapper or a query
 * reads it.
 */
export const sources = {
  list: {
    title: '`SplDoublyLinkedList`',
    make: (numbers) => [new spl.SplDoublyLinkedList(numbers), asArray(numbers)],
  },
  queue: {
    title: '`SplQueue`',
    make: (numbers) => [new spl.SplQueue(numbers), asArray(numbers)],
  },
  stack: {
    title: '`SplStack`',
    make: (numbers) => [new spl.SplStack(numbers), asArray(numbers.toReversed())],
  },
  minHeap: {
    title: '`SplMinHeap`',
    make: (numbers) => [new spl.SplMinHeap(numbers), asSortedCopy(numbers, (a, b) => a - b)],
  },
  heapSubclass: {
    title: 'an `SplHeap` subclass',
    make(numbers) {
      const jobs = numbers.map((cost, id) => ({ id, cost }));
      return [new Cheapest(jobs), asSortedCopy(jobs, (a, b) => a.cost - b.cost)];
    },
  },
  priorityQueue: {
    title: '`SplPriorityQueue`',
    make: (numbers) => prioritized(new spl.SplPriorityQueue(), numbers),
  },
  stableQueue: {
    title: 'a stable `SplPriorityQueue`',
    make(numbers) {
      const ties = numbers.map((number) => number % 10);
      return prioritized(new spl.SplPriorityQueue({ stable: true }), ties);
    },
  },
  fixedArray: {
    title: '`SplFixedArray`',
    make: (numbers) => [spl.SplFixedArray.fromArray(numbers), asArray(numbers)],
  },
  storage: {
    title: '`SplObjectStorage`',
    make(numbers) {
      const objects = numbers.map((id) => ({ id }));
      const storage = new spl.SplObjectStorage();
      for (const object of objects) storage.attach(object, object.id);
      // A loop over a storage gives positions as keys and objects as values.
      return [storage, asMap(new Map(objects.entries()))];
    },
  },
  arrayObject: {
    title: '`ArrayObject` as a list',
    make: (numbers) => [new spl.ArrayObject(numbers), asArray(numbers)],
  },
  keyedArrayObject: {
    title: '`ArrayObject` with string keys',
    make: (numbers) => [new spl.ArrayObject(byName(numbers)), asMap(byName(numbers))],
  },
  arrayIterator: {
    title: '`ArrayIterator`',
    make: (numbers) => [new spl.ArrayIterator(numbers), asArray(numbers)],
  },
  subclass: {
    title: 'an `SplQueue` subclass with no overrides',
    make: (numbers) => [new Jobs(numbers), asArray(numbers)],
  },
  ownIterator: {
    title: "one's own `AbstractIterator`",
    make: (numbers) => [new Playlist(numbers), asGenerators(numbers)],
  },
  tree: {
    title: 'a walk of nested arrays',
    make(numbers) {
      const tree = nest(numbers, 4);
      const walk = new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator(tree));
      return [walk, asRecursiveGenerators(tree)];
    },
  },
  array: {
    title: 'an array',
    isNative: true,
    make: (numbers) => [numbers, asArray(numbers)],
  },
  set: {
    title: 'a `Set`',
    isNative: true,
    make: (numbers, set = new Set(numbers)) => [set, { values: () => set }],
  },
  map: {
    title: 'a `Map`',
    isNative: true,
    make: (numbers, map = byName(numbers)) => [map, asMap(map)],
  },
  generator: {
    title: 'a generator function',
    isNative: true,
    make: (numbers, plain = asGenerators(numbers)) => [plain.values, plain],
  },
};
