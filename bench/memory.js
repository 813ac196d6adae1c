// What a container holds when full and when drained: node --expose-gc memory.js NAME [SIZE]
// What a queue holds on behalf of paused loops: node --expose-gc memory.js paused [SIZE]
import { fileURLToPath } from 'node:url';
import Denque from 'denque';
import FastPriorityQueue from 'fastpriorityqueue';
import FlatQueue from 'flatqueue';
import { Queue } from 'js-sdsl';
import YoctoQueue from 'yocto-queue';
import * as spl from '../dist/node/index.js';
import { randomIntegers } from './input.js';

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

async function fullAndDrained([Type, add, take], size) {
  const isKeyed = take === 'detach' || take === 'delete';
  const items = randomIntegers(size, 1e6).map((n) => (isKeyed ? { n } : n));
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
  return { bytesPerElement: full / items.length, drainedShare: drained / full };
}

/** Leaves two loops open on a queue of three, and passes `size` elements through it. */
function pauseAndChurn(size) {
  const queue = new spl.SplQueue([1, 2, 3]);
  const loops = [queue.values(), queue.values()];
  for (const loop of loops) loop.next();
  for (let i = 0; i < size; i++) {
    queue.push(i);
    queue.shift();
  }
  return { queue, loops };
}

async function behindPausedLoops(size) {
  // A first round, so that compiled code is not counted.
  pauseAndChurn(size / 10);
  const before = await used();
  globalThis.paused = pauseAndChurn(size);
  return { bytes: Math.max((await used()) - before, 0) };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const name = process.argv[2];
  const size = Number(process.argv[3] ?? 1_000_000);
  const result =
    name === 'paused' ? behindPausedLoops(size) : fullAndDrained(containers[name], size);
  console.log(JSON.stringify(await result));
}
