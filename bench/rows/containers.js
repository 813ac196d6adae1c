import Denque from 'denque';
import { Queue, Stack } from 'js-sdsl';
import YoctoQueue from 'yocto-queue';
import { SplFixedArray, SplObjectStorage, SplQueue, SplStack } from '../../dist/esm/index.js';
import { fold, randomIntegers } from '../input.js';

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
  target: 1,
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
  target: 1,
  prepare: integers,
  ours: fillAndDrain(() => new SplStack(), push, pop),
  peers: {
    denque: fillAndDrain(() => new Denque(), push, pop),
    'js-sdsl': fillAndDrain(() => new Stack(), push, pop),
  },
};

export const storage = {
  title: '`SplObjectStorage` attach, contains, detach',
  target: 0.85,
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
  target: 0.7,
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
