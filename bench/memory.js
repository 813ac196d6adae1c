// What a container holds when full and when drained: node --expose-gc memory.js NAME
import { fileURLToPath } from 'node:url';
import Denque from 'denque';
import FastPriorityQueue from 'fastpriorityqueue';
import FlatQueue from 'flatqueue';
import { Queue } from 'js-sdsl';
import YoctoQueue from 'yocto-queue';
import * as spl from '../dist/esm/index.js';
import { randomIntegers } from './input.js';

const SIZE = 1_000_000;

/** The class, and its methods for adding and for taking. */
export const containers = {
  '`SplQueue`': [spl.SplQueue, 'enqueue', 'dequeue'],
  '`SplStack`': [spl.SplStack, 'push', 'pop'],
  denque: [Denque, 'push', 'shift'],
  'js-sdsl queue': [Queue, 'push', 'pop'],
  'yocto-queue': [YoctoQueue, 'enqueue', 'dequeue'],
  '`SplMinHeap`': [spl.SplMinHeap, 'insert', 'extract'],
  fastpriorityqueue: [FastPriorityQueue, 'add', 'poll'],
  '`SplPriorityQueue`': [spl.SplPriorityQueue, 'insert', 'extract'],
  flatqueue: [FlatQueue, 'push', 'pop'],
  '`SplObjectStorage`': [spl.SplObjectStorage, 'attach', 'detach'],
  'a bare Map': [Map, 'set', 'delete'],
  '`ArrayObject`': [spl.ArrayObject, 'append', 'offsetUnset'],
};

async function used() {
  // The memory of typed arrays is freed a little after a collection.
  for (let i = 0; i < 4; i++) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    globalThis.gc();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [Type, add, take] = containers[process.argv[2]];
  const isKeyed = take === 'detach' || take === 'delete';
  const items = randomIntegers(SIZE, 1e6).map((n) => (isKeyed ? { n } : n));
  const fill = (container) => items.forEach((item, i) => container[add](item, i % 997));
  const drain = (container) => items.forEach((item, i) => container[take](isKeyed ? item : i));

  // A first round, so that compiled code is not counted.
  ((first) => (fill(first), drain(first)))(new Type());
  const before = await used();
  globalThis.container = new Type();
  fill(globalThis.container);
  const full = (await used()) - before;
  drain(globalThis.container);
  const drained = Math.max((await used()) - before, 0);
  console.log(
    JSON.stringify({ bytesPerElement: full / items.length, drainedShare: drained / full }),
  );
}
