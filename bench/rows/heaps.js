import FastPriorityQueue from 'fastpriorityqueue';
import FlatQueue from 'flatqueue';
import { Heap } from 'heap-js';
import { PriorityQueue } from 'js-sdsl';
import { Heap as MnemonistHeap } from 'mnemonist';
import TinyQueue from 'tinyqueue';
import { SplHeap, SplMinHeap, SplPriorityQueue } from '../../dist/node/index.js';
import { fold, randomIntegers, randomNumbers } from '../input.js';

const digits = (number) => (number * 1e9) | 0;
const ascending = (a, b) => a - b;
const byPriority = (a, b) => b.priority - a.priority;
const byCost = (a, b) => a.cost - b.cost;
const costsLess = (a, b) => a.cost < b.cost;

class Cheapest extends SplHeap {
  compare(a, b) {
    return b.cost - a.cost;
  }
}

function drainFlatQueue(queue, priorities) {
  for (let i = 0; i < priorities.length; i++) queue.push(i, -priorities[i]);
  let sum = 0;
  while (queue.length) sum = fold(sum, queue.pop());
  return sum;
}

/** Fills and drains a heap whose methods are `push` and `pop`. */
function pushAndPop(heap, numbers) {
  for (let i = 0; i < numbers.length; i++) heap.push(numbers[i]);
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) sum = fold(sum, digits(heap.pop()));
  return sum;
}

export const priorityQueue = {
  title: '`SplPriorityQueue`, numeric priorities, fill and drain',
  prepare: randomNumbers,
  ours(priorities) {
    const queue = new SplPriorityQueue();
    for (let i = 0; i < priorities.length; i++) queue.insert(i, priorities[i]);
    let sum = 0;
    while (!queue.isEmpty()) sum = fold(sum, queue.extract());
    return sum;
  },
  peers: {
    flatqueue: (priorities) => drainFlatQueue(new FlatQueue(), priorities),
    'flatqueue (fixed capacity)': (priorities) =>
      drainFlatQueue(new FlatQueue(priorities.length), priorities),
    tinyqueue(priorities) {
      const queue = new TinyQueue([], byPriority);
      for (let id = 0; id < priorities.length; id++) queue.push({ id, priority: priorities[id] });
      let sum = 0;
      while (queue.length) sum = fold(sum, queue.pop().id);
      return sum;
    },
  },
};

export const minHeap = {
  title: '`SplMinHeap` of numbers',
  prepare: randomNumbers,
  ours(numbers) {
    const heap = new SplMinHeap();
    for (let i = 0; i < numbers.length; i++) heap.insert(numbers[i]);
    let sum = 0;
    for (let i = 0; i < numbers.length; i++) sum = fold(sum, digits(heap.extract()));
    return sum;
  },
  peers: {
    fastpriorityqueue(numbers) {
      const heap = new FastPriorityQueue();
      for (let i = 0; i < numbers.length; i++) heap.add(numbers[i]);
      let sum = 0;
      for (let i = 0; i < numbers.length; i++) sum = fold(sum, digits(heap.poll()));
      return sum;
    },
    'heap-js': (numbers) => pushAndPop(new Heap(Heap.minComparatorNumber), numbers),
    mnemonist: (numbers) => pushAndPop(new MnemonistHeap(ascending), numbers),
    'js-sdsl': (numbers) => pushAndPop(new PriorityQueue([], ascending, false), numbers),
  },
};

const randomJobs = (size) => randomNumbers(size).map((cost, id) => ({ id, cost }));

function insertAndExtract(heap, jobs) {
  for (let i = 0; i < jobs.length; i++) heap.insert(jobs[i]);
  let sum = 0;
  for (let i = 0; i < jobs.length; i++) sum = fold(sum, heap.extract().id);
  return sum;
}

export const objectHeap = {
  title: '`SplHeap` subclass comparing objects',
  prepare: randomJobs,
  ours: (jobs) => insertAndExtract(new Cheapest(), jobs),
  peers: {
    fastpriorityqueue(jobs) {
      const heap = new FastPriorityQueue(costsLess);
      for (let i = 0; i < jobs.length; i++) heap.add(jobs[i]);
      let sum = 0;
      for (let i = 0; i < jobs.length; i++) sum = fold(sum, heap.poll().id);
      return sum;
    },
    tinyqueue(jobs) {
      const heap = new TinyQueue([], byCost);
      for (let i = 0; i < jobs.length; i++) heap.push(jobs[i]);
      let sum = 0;
      for (let i = 0; i < jobs.length; i++) sum = fold(sum, heap.pop().id);
      return sum;
    },
  },
};

export const comparatorHeap = {
  title: '`SplMinHeap` of objects, with a comparator',
  size: 100_000,
  isInPhp: false,
  prepare: randomJobs,
  ours: (jobs) => insertAndExtract(new SplMinHeap([], byCost), jobs),
  peers: { fastpriorityqueue: objectHeap.peers.fastpriorityqueue },
};

export const smallHeaps = {
  title: 'many heaps of 50 numbers',
  size: 100_000,
  isInPhp: false,
  prepare(size) {
    const numbers = randomNumbers(size);
    return Array.from({ length: size / 50 }, (_, i) => numbers.slice(i * 50, (i + 1) * 50));
  },
  ours: (groups) => groups.map(minHeap.ours).reduce(fold, 0),
  peers: {
    fastpriorityqueue: (groups) => groups.map(minHeap.peers.fastpriorityqueue).reduce(fold, 0),
  },
};

const isServedFirst = (a, b) =>
  a.priority > b.priority || (a.priority === b.priority && a.serial < b.serial);

export const stableQueue = {
  title: 'a stable priority queue with many ties',
  size: 100_000,
  isInPhp: false,
  prepare: (size) => randomIntegers(size, 10),
  ours(priorities) {
    const queue = new SplPriorityQueue({ stable: true });
    for (let id = 0; id < priorities.length; id++) queue.insert(id, priorities[id]);
    let sum = 0;
    while (!queue.isEmpty()) sum = fold(sum, queue.extract());
    return sum;
  },
  peers: {
    'fastpriorityqueue (with serial numbers)'(priorities) {
      const queue = new FastPriorityQueue(isServedFirst);
      let serial = 0;
      for (let id = 0; id < priorities.length; id++) {
        queue.add({ id, priority: priorities[id], serial: serial++ });
      }
      let sum = 0;
      while (!queue.isEmpty()) sum = fold(sum, queue.poll().id);
      return sum;
    },
  },
};
