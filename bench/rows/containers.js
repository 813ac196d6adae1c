import Denque from 'denque';
import { Deque, Queue, Stack } from 'js-sdsl';
import YoctoQueue from 'yocto-queue';
import {
  ArrayObject,
  SplFixedArray,
  SplObjectStorage,
  SplQueue,
  SplStack,
} from '../../dist/node/index.js';
import { fold, randomIntegers, randomNumbers } from '../input.js';

/** Adds every item, then takes every item. Each process calls this with one set of functions. */
const fillAndDrain = (create, add, take) => (items) => {
  const container = create();
  for (let i = 0; i < items.length; i++) add(container, items[i]);
  let sum = 0;
  for (let i = 0; i < items.length; i++) sum = fold(sum, take(container));
  return sum;
};

const integers = (size) => randomIntegers(size, 1e6);
const push = (container, item) => container.push(item);
const pop = (container) => container.pop();
const enqueue = (container, item) => container.enqueue(item);
const dequeue = (container) => container.dequeue();

export const queue = {
  title: '`SplQueue` growing and draining',
  prepare: integers,
  ours: fillAndDrain(() => new SplQueue(), enqueue, dequeue),
  peers: {
    denque: fillAndDrain(
      () => new Denque(),
      push,
      (denque) => denque.shift(),
    ),
    'js-sdsl': fillAndDrain(() => new Queue(), push, pop),
    'yocto-queue': fillAndDrain(() => new YoctoQueue(), enqueue, dequeue),
  },
};

export const stack = {
  title: '`SplStack` growing and draining',
  prepare: integers,
  ours: fillAndDrain(() => new SplStack(), push, pop),
  peers: {
    denque: fillAndDrain(() => new Denque(), push, pop),
    'js-sdsl': fillAndDrain(() => new Stack(), push, pop),
  },
};

export const storage = {
  title: '`SplObjectStorage` attach, contains, detach',
  prepare: (size) => Array.from({ length: size }, (_, id) => ({ id })),
  ours(objects) {
    const storage = new SplObjectStorage();
    let found = 0;
    for (let i = 0; i < objects.length; i++) storage.attach(objects[i], i);
    for (let i = 0; i < objects.length; i++) if (storage.contains(objects[i])) found++;
    for (let i = 0; i < objects.length; i++) storage.detach(objects[i]);
    return found + storage.size;
  },
  peers: {
    'a bare Map'(objects) {
      const map = new Map();
      let found = 0;
      for (let i = 0; i < objects.length; i++) map.set(objects[i], i);
      for (let i = 0; i < objects.length; i++) if (map.has(objects[i])) found++;
      for (let i = 0; i < objects.length; i++) map.delete(objects[i]);
      return found + map.size;
    },
  },
};

export const fixedArray = {
  title: '`SplFixedArray` reads and writes',
  prepare: integers,
  ours(items) {
    const array = new SplFixedArray(items.length);
    let sum = 0;
    for (let i = 0; i < items.length; i++) array.offsetSet(i, items[i]);
    for (let i = 0; i < items.length; i++) sum = fold(sum, array.offsetGet(i));
    return sum;
  },
  peers: {
    'a bare array'(items) {
      const array = new Array(items.length);
      let sum = 0;
      for (let i = 0; i < items.length; i++) array[i] = items[i];
      for (let i = 0; i < items.length; i++) sum = fold(sum, array[i]);
      return sum;
    },
  },
};

/** Adds four items and takes three, until the queue holds `size`. */
const growing = (create, add, take) => (size) => {
  const queue = create();
  let sum = 0;
  for (let i = 0; i < size * 4; i++) {
    add(queue, i);
    if (i % 4 !== 0) sum = fold(sum, take(queue));
  }
  return sum;
};

export const growingQueue = {
  title: 'a queue that grows to 500,000 while three in four are taken',
  size: 500_000,
  isInPhp: false,
  prepare: (size) => size,
  ours: growing(() => new SplQueue(), enqueue, dequeue),
  peers: {
    'js-sdsl': growing(
      () => new Deque(),
      (deque, item) => deque.pushBack(item),
      (deque) => deque.popFront(),
    ),
  },
};

/** Passes each five items through a queue of their own. */
const inFives = (Queue) => (items) => {
  let sum = 0;
  for (let start = 0; start + 5 <= items.length; start += 5) {
    const queue = new Queue();
    for (let i = 0; i < 5; i++) queue.enqueue(items[start + i]);
    while (queue.size > 0) sum = fold(sum, queue.dequeue());
  }
  return sum;
};

export const shortQueues = {
  title: 'many short-lived queues',
  size: 100_000,
  isInPhp: false,
  prepare: integers,
  ours: inFives(SplQueue),
  peers: { 'yocto-queue': inFives(YoctoQueue) },
};

/** Words from a vocabulary of 5,000, of which a few are common and most are rare. */
function randomWords(size) {
  const vocabulary = randomIntegers(5000, 1e8).map((n) => `w${n.toString(36)}`);
  return randomNumbers(size).map((number) => vocabulary[Math.floor(number ** 3 * 5000)]);
}

const countIn = (Table) => (words) => {
  const counts = new Table();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
};

export const wordCount = {
  title: 'counting words in an `ArrayObject`',
  size: 100_000,
  isInPhp: false,
  prepare: randomWords,
  checksum: (counts) => [...counts.values()].reduce(fold, 0),
  ours: countIn(ArrayObject),
  peers: { 'a bare Map': countIn(Map) },
};
