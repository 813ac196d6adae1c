// Rows that only read a container. Each contestant builds its own, and that is not timed.
import Denque from 'denque';
import { Deque } from 'js-sdsl';
import YoctoQueue from 'yocto-queue';
import { SplFixedArray, SplObjectStorage, SplQueue } from '../../dist/node/index.js';
import { fold, randomIntegers, randomNumbers } from '../input.js';

const integers = (size) => randomIntegers(size, 1e6);

/** A set-up that adds the items one at a time. */
const filled = (Type, add) => (items) => {
  const container = new Type();
  for (const item of items) container[add](item);
  return container;
};

function total(numbers) {
  let sum = 0;
  for (const number of numbers) sum = fold(sum, number);
  return sum;
}

const toArray = (container) => container.toArray();

export const queueToArray = {
  title: '`toArray()` of a queue',
  size: 100_000,
  isInPhp: false,
  prepare: integers,
  checksum: total,
  ours: { setUp: filled(SplQueue, 'enqueue'), work: toArray },
  peers: { denque: { setUp: filled(Denque, 'push'), work: toArray } },
};

export const queueLoop = {
  title: '`for...of` over a queue',
  size: 100_000,
  isInPhp: false,
  prepare: integers,
  ours: { setUp: filled(SplQueue, 'enqueue'), work: total },
  peers: {
    'yocto-queue': { setUp: filled(YoctoQueue, 'enqueue'), work: total },
    // Its `Queue` cannot be iterated.
    'js-sdsl': { setUp: filled(Deque, 'pushBack'), work: total },
  },
};

export const fixedArrayLoop = {
  title: '`for...of` over a fixed array',
  size: 100_000,
  isInPhp: false,
  prepare: integers,
  ours: { setUp: (items) => SplFixedArray.fromArray(items), work: total },
  peers: { 'a bare array': total },
};

/** A fixed array as most programs make one: with empty slots, which are then set. */
function fixedArrayOf(items) {
  const array = new SplFixedArray(items.length);
  items.forEach((item, index) => array.offsetSet(index, item));
  return array;
}

function sumOfRows(rows) {
  let sum = 0;
  for (const row of rows) for (const number of row) sum += number;
  return sum;
}

const inRowsOf = (width) => (size) => {
  const numbers = randomNumbers(size);
  return Array.from({ length: size / width }, (_, i) => numbers.slice(i * width, (i + 1) * width));
};

export const fixedArrayRows = {
  title: '`for...of` over fixed arrays of 1,000 fractions',
  size: 100_000,
  isInPhp: false,
  prepare: inRowsOf(1000),
  ours: { setUp: (rows) => rows.map(fixedArrayOf), work: sumOfRows },
  peers: { 'a bare array': sumOfRows },
};

export const shortFixedArrays = {
  ...fixedArrayRows,
  title: '`for...of` over fixed arrays of 8 fractions',
  prepare: inRowsOf(8),
};

export const storageLoop = {
  title: '`for...of` over a storage, with `getInfo()`',
  size: 100_000,
  isInPhp: false,
  prepare: (size) => integers(size).map((info, id) => [{ id }, info]),
  ours: {
    setUp(pairs) {
      const storage = new SplObjectStorage();
      for (const [object, info] of pairs) storage.attach(object, info);
      return storage;
    },
    work(storage) {
      let sum = 0;
      for (const object of storage) sum = fold(sum, object.id + storage.getInfo());
      return sum;
    },
  },
  peers: {
    'a bare Map': {
      setUp: (pairs) => new Map(pairs),
      work(map) {
        let sum = 0;
        for (const [object, info] of map) sum = fold(sum, object.id + info);
        return sum;
      },
    },
  },
};
