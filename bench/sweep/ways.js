import { CallbackFilterIterator, Query } from '../../dist/node/index.js';
import { fold } from '../input.js';

/** An integer for any element or key of the sweep. */
const weigh = (item) => (typeof item === 'number' ? item : (item.id ?? item.length));
const isEven = (item) => weigh(item) % 2 === 0;
const totalOfValues = (collection) => Array.from(collection.values(), weigh).reduce(fold, 0);

function* filter(source, test) {
  for (const item of source) if (test(item)) yield item;
}

/**
 * Each way to read has `ours`, which takes a source, and `plain`, which takes its twin. The two
 * share no loop, so that the engine specializes each for its own side. Both return a checksum, or
 * something to pass to `checksum`, which is not timed. Keys are added up in any order, because those
 * of a stack or a heap count down.
 *
 * A source has a way if it has the `method`, and every source has the ways that name none.
 */
export const ways = {
  '`for...of`': {
    method: Symbol.iterator,
    ours(source) {
      let sum = 0;
      for (const item of source) sum = fold(sum, weigh(item));
      return sum;
    },
    plain(twin) {
      let sum = 0;
      for (const item of twin.values()) sum = fold(sum, weigh(item));
      return sum;
    },
  },
  '`entries`': {
    method: 'entries',
    ours(source) {
      let sum = 0;
      let keys = 0;
      for (const [key, item] of source.entries()) {
        sum = fold(sum, weigh(item));
        keys += weigh(key);
      }
      return fold(sum, keys);
    },
    plain(twin) {
      let sum = 0;
      let keys = 0;
      for (const [key, item] of twin.entries()) {
        sum = fold(sum, weigh(item));
        keys += weigh(key);
      }
      return fold(sum, keys);
    },
  },
  '`keys`': {
    method: 'keys',
    ours(source) {
      let sum = 0;
      for (const key of source.keys()) sum += weigh(key);
      return sum;
    },
    plain(twin) {
      let sum = 0;
      for (const key of twin.keys()) sum += weigh(key);
      return sum;
    },
  },
  spread: {
    method: Symbol.iterator,
    checksum: totalOfValues,
    ours: (source) => [...source],
    plain: (twin) => [...twin.values()],
  },
  '`toArray`': {
    method: 'toArray',
    checksum: totalOfValues,
    ours: (source) => source.toArray(),
    plain: (twin) => twin.toArray(),
  },
  '`clone`': {
    method: 'clone',
    checksum: totalOfValues,
    ours: (source) => source.clone(),
    plain: (twin) => twin.clone(),
  },
  wrapper: {
    ours(source) {
      let sum = 0;
      for (const item of new CallbackFilterIterator(source, isEven)) sum = fold(sum, weigh(item));
      return sum;
    },
    plain(twin) {
      let sum = 0;
      for (const item of filter(twin.values(), isEven)) sum = fold(sum, weigh(item));
      return sum;
    },
  },
  '`Query`': {
    ours: (source) => Query.from(source).filter(isEven).map(weigh).reduce(fold, 0),
    plain(twin) {
      let sum = 0;
      for (const item of twin.values()) if (isEven(item)) sum = fold(sum, weigh(item));
      return sum;
    },
  },
};
