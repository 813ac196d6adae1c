// Uses every library as a large application would, with many classes, callbacks and element types,
// so that the engine cannot specialize the library's code for the one case that is then timed.
import { EventEmitter } from 'node:events';
import Denque from 'denque';
import EventEmitter3 from 'eventemitter3';
import FastPriorityQueue from 'fastpriorityqueue';
import FlatQueue from 'flatqueue';
import { Heap } from 'heap-js';
import * as ops from 'iter-ops';
import { iterate } from 'iterare';
import * as sdsl from 'js-sdsl';
import mitt from 'mitt';
import { Heap as MnemonistHeap } from 'mnemonist';
import * as phpSerialize from 'php-serialize';
import TinyQueue from 'tinyqueue';
import YoctoQueue from 'yocto-queue';
import * as spl from '../dist/node/index.js';
import { randomIntegers } from './input.js';
import { filter, take } from './rows/iterators.js';
import { leavesOf } from './rows/trees.js';

const integers = randomIntegers(300, 1000);

/** Six kinds of element, each with its own order and its own test. */
const kinds = [
  [integers, (a, b) => a - b, (item) => item > 100],
  [integers.map((n) => n / 7), (a, b) => b - a, (item) => item < 100],
  [integers.map(String), (a, b) => (a < b ? -1 : +(a > b)), (item) => item.length > 2],
  [integers.map((x) => ({ x })), (a, b) => a.x - b.x, (item) => item.x % 5],
  [integers.map((y) => ({ y, z: 0 })), (a, b) => a.y - b.y, (item) => item.y % 7],
  [integers.map((n) => new Date(n)), (a, b) => a - b, (item) => +item % 3],
].map(([items, order, test]) => ({
  items,
  order,
  test,
  Heap: class extends spl.SplHeap {
    compare(a, b) {
      return order(a, b);
    }
  },
  Filter: class extends spl.FilterIterator {
    accept() {
      return test(this.current());
    }
  },
  Subject: class extends spl.Subject {},
}));

function fillAndDrain(container, add, remove, items) {
  items.forEach((item, i) => container[add](item, integers[i] / 3));
  for (let i = 0; i < items.length; i++) container[remove]();
}

function useContainers({ items, order, Heap: OwnHeap }) {
  const heaps = [new OwnHeap(), new spl.SplMinHeap([], order), new spl.SplPriorityQueue()];
  if (typeof items[0] !== 'object') heaps.push(new spl.SplMinHeap(), new spl.SplMaxHeap());
  for (const heap of heaps) fillAndDrain(heap, 'insert', 'extract', items);

  fillAndDrain(new FastPriorityQueue((a, b) => order(a, b) < 0), 'add', 'poll', items);
  fillAndDrain(new spl.SplQueue(), 'enqueue', 'dequeue', items);
  fillAndDrain(new YoctoQueue(), 'enqueue', 'dequeue', items);
  fillAndDrain(new spl.SplDoublyLinkedList(), 'unshift', 'shift', items);
  fillAndDrain(new Denque(), 'unshift', 'shift', items);
  fillAndDrain(new sdsl.Deque(), 'pushBack', 'popFront', items);
  fillAndDrain(new FlatQueue(), 'push', 'pop', items);
  fillAndDrain(new Heap(order), 'add', 'pop', items);
  for (const container of [
    new spl.SplStack(),
    new Denque(),
    new sdsl.Queue(),
    new sdsl.Stack(),
    new sdsl.PriorityQueue([], order),
    new TinyQueue([], order),
    new MnemonistHeap(order),
  ]) {
    fillAndDrain(container, 'push', 'pop', items);
  }

  const array = new spl.SplFixedArray(items.length);
  items.forEach((item, i) => array.offsetSet(i, array.offsetGet(i) ?? item));
  const storage = new spl.SplObjectStorage();
  for (const item of items.map(Object)) if (!storage.contains(item)) storage.attach(item);
  for (const item of storage) storage.detach(item);
}

function readContainers({ items }) {
  const [ours, yocto, denque] = [new spl.SplQueue(items), new YoctoQueue(), new Denque(items)];
  for (const item of items) yocto.enqueue(item);
  const fixed = spl.SplFixedArray.fromArray(items);
  for (const container of [ours, fixed, yocto, new sdsl.Deque(items)]) Array.from(container);
  for (const container of [ours, denque]) container.toArray();
}

function useIterators({ items, test, Filter }) {
  const wrap = (item) => [item];
  const tree = [items.slice(0, 9), [items.map(wrap)]];
  const loops = [
    new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator(tree)),
    leavesOf(tree),
  ];
  const branches = new spl.RecursiveCachingIterator(new spl.RecursiveArrayIterator(tree), 0);
  loops.push(new spl.RecursiveIteratorIterator(branches, spl.RecursiveIteratorIterator.SELF_FIRST));

  for (const source of [
    items,
    new Set(items),
    new spl.ArrayIterator(items),
    new spl.SplQueue(items),
  ]) {
    const filtered = () => new spl.CallbackFilterIterator(source, test);
    loops.push(
      new spl.LimitIterator(filtered(), 1, 200),
      new spl.CachingIterator(new Filter(source), 0),
      new spl.LimitIterator(new spl.InfiniteIterator(filtered()), 0, 400),
      new spl.CallbackFilterIterator(new spl.IteratorIterator(source), test),
      new spl.MultipleIterator().attachIterator(filtered()),
      iterate(source.values()).filter(test).map(wrap).take(200),
      iterate(source.values()).drop(1).filter(test).concat(items).take(400),
      iterate(source.values()).map(wrap).flatten().filter(test),
      ops.pipeSync(source, ops.filter(test), ops.map(wrap), ops.take(200)),
      ops.pipeSync(source, ops.skip(1), ops.filter(test), ops.concat(items), ops.take(400)),
      ops.pipeSync(source, ops.map(wrap), ops.spread(), ops.filter(test), ops.zip(items)),
      spl.Query.from(source).filter(test).map(wrap).limit(200),
      spl.Query.from(source).skip(1).filter(test).concat(items).limit(400),
      spl.Query.from(source).flatMap(wrap).filter(test).zip(items),
      take(filter(source, test), 200),
    );
  }
  for (const loop of loops) Array.from(loop);

  const last = (_, item) => item;
  spl.Query.from(items).map(wrap).filter(Boolean).reduce(last, null);
  iterate(items).map(wrap).filter(Boolean).reduce(last, null);
  Array.from(ops.pipeSync(items, ops.map(wrap), ops.filter(Boolean), ops.reduce(last, null)));
  if (items[0] instanceof Date) return;
  spl.unserialize(spl.serialize([items, new spl.SplQueue(items)]));
  phpSerialize.unserialize(phpSerialize.serialize(items));
}

function useObservers({ items, test, Subject }, index) {
  const subject = new Subject().attach((_, item) => test(item)).attach({ update() {} });
  for (const item of items) subject.notify(item);
  for (const emitter of [new EventEmitter(), new EventEmitter3(), mitt()]) {
    emitter.on(`kind ${index}`, test);
    emitter.on(`kind ${index}`, () => {});
    for (const item of items) emitter.emit(`kind ${index}`, item);
  }
}

export function useEverything() {
  for (let round = 0; round < 4; round++) {
    kinds.forEach(useContainers);
    kinds.forEach(readContainers);
    kinds.forEach(useIterators);
    kinds.forEach(useObservers);
  }
}
