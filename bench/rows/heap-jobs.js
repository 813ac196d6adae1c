// What programs do with a heap, besides filling and draining it.
import FastPriorityQueue from 'fastpriorityqueue';
import FlatQueue from 'flatqueue';
import TinyQueue from 'tinyqueue';
import { SplMinHeap, SplPriorityQueue } from '../../dist/node/index.js';
import { fold, randomIntegers, randomNumbers } from '../input.js';

const digits = (number) => (number * 1e9) | 0;

export const bestHundred = {
  title: 'keep the best 100 of a million numbers',
  size: 1_000_000,
  isInPhp: false,
  prepare: randomNumbers,
  ours(numbers) {
    const best = new SplMinHeap();
    for (let i = 0; i < numbers.length; i++) {
      if (best.count() === 100) {
        if (numbers[i] <= best.top()) continue;
        best.extract();
      }
      best.insert(numbers[i]);
    }
    return digits(best.top());
  },
  peers: {
    fastpriorityqueue(numbers) {
      const best = new FastPriorityQueue();
      for (let i = 0; i < numbers.length; i++) {
        if (best.size < 100) best.add(numbers[i]);
        else if (numbers[i] > best.peek()) best.replaceTop(numbers[i]);
      }
      return digits(best.peek());
    },
  },
};

export const buildHeap = {
  title: 'build a heap from 200,000 numbers, and take ten',
  size: 200_000,
  isInPhp: false,
  prepare: randomNumbers,
  ours(numbers) {
    const heap = new SplMinHeap(numbers);
    let sum = 0;
    for (let i = 0; i < 10; i++) sum = fold(sum, digits(heap.extract()));
    return sum;
  },
  peers: {
    tinyqueue(numbers) {
      // It takes the array over, so the caller's has to be copied.
      const heap = new TinyQueue(numbers.slice());
      let sum = 0;
      for (let i = 0; i < 10; i++) sum = fold(sum, digits(heap.pop()));
      return sum;
    },
  },
};

export const stringHeap = {
  title: 'sort 50,000 strings through a heap',
  size: 50_000,
  isInPhp: false,
  prepare: (size) => randomIntegers(size, 2 ** 30).map((number) => number.toString(36)),
  ours(words) {
    const heap = new SplMinHeap();
    for (let i = 0; i < words.length; i++) heap.insert(words[i]);
    let sum = 0;
    while (!heap.isEmpty()) sum = fold(sum, heap.extract().charCodeAt(1));
    return sum;
  },
  peers: {
    fastpriorityqueue(words) {
      const heap = new FastPriorityQueue();
      for (let i = 0; i < words.length; i++) heap.add(words[i]);
      let sum = 0;
      while (!heap.isEmpty()) sum = fold(sum, heap.poll().charCodeAt(1));
      return sum;
    },
  },
};

const EVENTS = 2000;

export const simulation = {
  title: 'a simulation: take an event and put it back, among 2,000',
  size: 200_000,
  isInPhp: false,
  prepare: randomNumbers,
  ours(delays) {
    const events = new SplPriorityQueue({ lowestFirst: true });
    for (let id = 0; id < EVENTS; id++) events.insert(id, delays[id]);
    let sum = 0;
    for (let i = EVENTS; i < delays.length; i++) {
      const now = events.topPriority();
      const id = events.extract();
      events.insert(id, now + delays[i]);
      sum = fold(sum, id);
    }
    return sum;
  },
  peers: {
    flatqueue(delays) {
      const events = new FlatQueue();
      for (let id = 0; id < EVENTS; id++) events.push(id, delays[id]);
      let sum = 0;
      for (let i = EVENTS; i < delays.length; i++) {
        const now = events.peekValue();
        const id = events.pop();
        events.push(id, now + delays[i]);
        sum = fold(sum, id);
      }
      return sum;
    },
  },
};

const RUNS = 64;
const headsOf = (runs) => runs.map((run) => ({ run, index: 0, value: run[0] }));
const byValue = (a, b) => a.value - b.value;
const isLess = (a, b) => a.value < b.value;

export const mergeRuns = {
  title: 'merge 64 sorted runs, by a comparator',
  size: 128_000,
  isInPhp: false,
  prepare(size) {
    const numbers = randomNumbers(size);
    const length = size / RUNS;
    return Array.from({ length: RUNS }, (_, i) =>
      numbers.slice(i * length, (i + 1) * length).sort((a, b) => a - b),
    );
  },
  ours(runs) {
    const heads = new SplMinHeap(headsOf(runs), byValue);
    let sum = 0;
    while (!heads.isEmpty()) {
      const head = heads.extract();
      sum = fold(sum, digits(head.value));
      if (++head.index === head.run.length) continue;
      head.value = head.run[head.index];
      heads.insert(head);
    }
    return sum;
  },
  peers: {
    fastpriorityqueue(runs) {
      const heads = new FastPriorityQueue(isLess);
      for (const head of headsOf(runs)) heads.add(head);
      let sum = 0;
      while (!heads.isEmpty()) {
        const head = heads.poll();
        sum = fold(sum, digits(head.value));
        if (++head.index === head.run.length) continue;
        head.value = head.run[head.index];
        heads.add(head);
      }
      return sum;
    },
  },
};
