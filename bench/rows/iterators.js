import * as ops from 'iter-ops';
import { iterate, zip } from 'iterare';
import * as spl from '../../dist/node/index.js';
import { fold, randomIntegers } from '../input.js';

const isEven = (number) => number % 2 === 0;
const isNotTriple = (number) => number % 3 !== 0;
const integers = (size) => randomIntegers(size, 1e6);

/** A third of the input passes both filters, so this limit is met near its end. */
const limitFor = (items) => Math.floor(items.length * 0.3);

function total(numbers) {
  let sum = 0;
  for (const number of numbers) sum = fold(sum, number);
  return sum;
}

export function* filter(source, test) {
  for (const item of source) if (test(item)) yield item;
}

export function* take(source, count) {
  for (const item of source) {
    yield item;
    if (--count === 0) return;
  }
}

export const filters = {
  title: 'two filters and a limit, in `for...of`',
  prepare: integers,
  ours(items) {
    const evens = new spl.CallbackFilterIterator(items, isEven);
    const chosen = new spl.CallbackFilterIterator(evens, isNotTriple);
    return total(new spl.LimitIterator(chosen, 0, limitFor(items)));
  },
  peers: {
    iterare: (items) =>
      total(iterate(items).filter(isEven).filter(isNotTriple).take(limitFor(items))),
    'iter-ops': (items) =>
      total(
        ops.pipeSync(items, ops.filter(isEven), ops.filter(isNotTriple), ops.take(limitFor(items))),
      ),
    generators: (items) => total(take(filter(filter(items, isEven), isNotTriple), limitFor(items))),
  },
};

const triple = (number) => number * 3 + 1;

export const query = {
  title: '`Query`: filter, map, filter, limit, reduce',
  isInPhp: false,
  prepare: integers,
  ours: (items) =>
    spl.Query.from(items)
      .filter(isNotTriple)
      .map(triple)
      .filter(isEven)
      .limit(limitFor(items))
      .reduce(fold, 0),
  peers: {
    iterare: (items) =>
      iterate(items)
        .filter(isNotTriple)
        .map(triple)
        .filter(isEven)
        .take(limitFor(items))
        .reduce(fold, 0),
    'iter-ops': (items) =>
      ops.pipeSync(
        items,
        ops.filter(isNotTriple),
        ops.map(triple),
        ops.filter(isEven),
        ops.take(limitFor(items)),
        ops.reduce(fold, 0),
      ).first,
  },
};

export const arrayIteratorFilters = {
  title: 'two filters and a limit over an `ArrayIterator`',
  size: 100_000,
  isInPhp: false,
  prepare: integers,
  ours(items) {
    const evens = new spl.CallbackFilterIterator(new spl.ArrayIterator(items), isEven);
    const chosen = new spl.CallbackFilterIterator(evens, isNotTriple);
    return total(new spl.LimitIterator(chosen, 0, limitFor(items)));
  },
  peers: { 'iter-ops': filters.peers['iter-ops'] },
};

class Evens extends spl.FilterIterator {
  accept() {
    return isEven(this.current());
  }
}

function totalOfEntries(entries) {
  let sum = 0;
  for (const [key, number] of entries) sum = fold(sum, key + number);
  return sum;
}

const hasEvenValue = (entry) => isEven(entry[1]);

export const filterEntries = {
  title: "`entries()` of one's own `FilterIterator`",
  size: 100_000,
  isInPhp: false,
  prepare: integers,
  ours: (items) => totalOfEntries(new Evens(items).entries()),
  peers: { iterare: (items) => totalOfEntries(iterate(items.entries()).filter(hasEvenValue)) },
};

export const querySet = {
  title: '`Query` over a `Set`, into an array',
  size: 100_000,
  isInPhp: false,
  prepare: (size) => new Set(randomIntegers(size, 1e8)),
  checksum: total,
  ours: (set) => spl.Query.from(set).filter(isNotTriple).map(triple).toArray(),
  peers: { iterare: (set) => iterate(set).filter(isNotTriple).map(triple).toArray() },
};

function totalOfRows(rows) {
  let sum = 0;
  for (const row of rows) sum = fold(sum, row[0] + row.length * row[row.length - 1]);
  return sum;
}

export const zipAppended = {
  title: 'a `MultipleIterator` over an `AppendIterator` and an array',
  size: 100_000,
  isInPhp: false,
  prepare(size) {
    const items = integers(size);
    return [items.slice(0, size / 2), items.slice(size / 2), items.toReversed()];
  },
  ours([first, second, others]) {
    const both = new spl.AppendIterator();
    both.append(first);
    both.append(second);
    return totalOfRows(new spl.MultipleIterator().attachIterator(both).attachIterator(others));
  },
  peers: {
    iterare: ([first, second, others]) => totalOfRows(zip(iterate(first).concat(second), others)),
  },
};

const withNeighbours = (number) => [number - 1, number, number + 1];

export const flatMapChunks = {
  title: '`Query`: `flatMap` to short arrays, then `chunk`',
  size: 100_000,
  isInPhp: false,
  prepare: integers,
  ours: (items) => totalOfRows(spl.Query.from(items).flatMap(withNeighbours).chunk(10)),
  peers: {
    'iter-ops': (items) =>
      totalOfRows(ops.pipeSync(items, ops.map(withNeighbours), ops.spread(), ops.page(10))),
  },
};
