import * as spl from 'spl-ts';
import { after } from './support.js';

export function priorities(entries, options) {
  const queue = new spl.SplPriorityQueue(options);
  for (const [value, priority] of entries) queue.insert(value, priority);
  return queue;
}

export function storage(entries) {
  const objects = new spl.SplObjectStorage();
  for (const [object, info] of entries) objects.attach(object, info);
  return objects;
}

/** Each place where a container can hold any value. */
export const containers = {
  'a list': (x) => new spl.SplDoublyLinkedList([0, x]),
  'a queue': (x) => new spl.SplQueue([0, x]),
  'a stack': (x) => new spl.SplStack([x, 0]),
  'a min-heap': (x) => new spl.SplMinHeap([x]),
  'a max-heap': (x) => new spl.SplMaxHeap([x]),
  'a fixed array': (x) => spl.SplFixedArray.fromArray([0, x]),
  "a priority queue's value": (x) => priorities([[x, 1]]),
  "a storage's object": (x) => storage([[{ x }, 'info']]),
  "a storage's info": (x) => storage([[{ id: 1 }, x]]),
  "an ArrayObject's value": (x) => new spl.ArrayObject({ a: x }),
  "an ArrayIterator's value": (x) => new spl.ArrayIterator({ a: x }),
};

/** Containers that hold a number and themselves. */
export const cycles = {
  'a queue in itself': (n) => after(new spl.SplQueue([n]), (it) => it.push(it)),
  'a fixed array in itself': (n) =>
    after(spl.SplFixedArray.fromArray([0, n]), (it) => it.set(0, it)),
  'a priority queue in itself': (n) => after(priorities([[n, 1]]), (it) => it.insert(it, 2)),
  'a storage in itself': (n) => after(storage([]), (it) => it.attach(it, n)),
  'an ArrayObject in itself': (n) => after(new spl.ArrayObject({ n }), (it) => it.set('it', it)),
};

/** Each way to hold a number, such that two numbers give unequal results. */
export const holders = {
  ...containers,
  'a priority': (n) => priorities([['job', n]]),
  "an ArrayObject's key": (n) => new spl.ArrayObject({ [`k${n}`]: 1 }),
  "an ArrayIterator's key": (n) => new spl.ArrayIterator({ [`k${n}`]: 1 }),
  'an SplInt': (n) => new spl.SplInt(n),
  'an SplFloat': (n) => new spl.SplFloat(n + 0.5),
  'an SplString': (n) => new spl.SplString(`s${n}`),
  'an SplFileInfo': (n) => new spl.SplFileInfo(`folder-${n}/a.txt`),
  'a queue in plain data': (n) => ({ list: [new Map([['k', new spl.SplQueue([n])]])] }),
  'a box in a queue in a storage': (n) => storage([[{}, new spl.SplQueue([new spl.SplInt(n)])]]),
  ...cycles,
};
