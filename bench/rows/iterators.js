import * as ops from 'iter-ops';
import { iterate } from 'iterare';
import * as spl from '../../dist/esm/index.js';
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

export function* leavesOf(branch) {
  for (const node of branch) {
    if (Array.isArray(node)) yield* leavesOf(node);
    else yield node;
  }
}

export const filters = {
  title: 'two filters and a limit, in `for...of`',
  target: 1,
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
  target: 1.3,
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

/** Shares the items out evenly among nested arrays. */
function nest(items, levels) {
  if (levels === 1) return items;
  const width = Math.max(1, Math.round(items.length ** (1 / levels)));
  const edge = (i) => Math.floor((items.length * i) / width);
  return Array.from({ length: width }, (_, i) =>
    nest(items.slice(edge(i), edge(i + 1)), levels - 1),
  );
}

export const leaves = {
  title: 'leaves of a tree six levels deep',
  target: 5,
  prepare: (size) => nest(integers(size), 6),
  ours: (tree) => total(new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator(tree))),
  peers: { 'a recursive generator': (tree) => total(leavesOf(tree)) },
};
