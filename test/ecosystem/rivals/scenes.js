// For each section of the page: what the names in its table stand for, given a column's heading and a
// cell's code. `state` tells what the cell has changed, and `plain` makes its result comparable.
import { readFileSync, writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import Denque from 'denque';
import * as estreeWalker from 'estree-walker';
import EventEmitter from 'eventemitter3';
import fg from 'fast-glob';
import { Heap } from 'heap-js';
import { iterate, zip } from 'iterare';
import mitt from 'mitt';
import pMap, { pMapIterable } from 'p-map';
import Papa from 'papaparse';
import * as spl from 'spl-ts';
import TinyQueue from 'tinyqueue';
import { enterFolder } from './folder.js';

export const OURS = 'spl-ts';

async function listed(result) {
  if (!result?.[Symbol.asyncIterator]) return result;
  const list = [];
  for await (const element of result) list.push(element);
  return list;
}

function emitters(column) {
  const heard = [];
  const listener = (event) => void heard.push(event);
  const other = (event) => void heard.push(`other ${event}`);
  const saved = new spl.Subject();
  const bus = column === 'mitt' ? mitt() : new EventEmitter();
  const stop = saved.on(listener);
  saved.on(other);
  bus.on('saved', listener);
  bus.on('saved', other);
  const emit = (event) => (column === OURS ? saved.notify(event) : bus.emit('saved', event));
  return {
    names: { ...(column === OURS ? { saved, stop } : { bus }), listener, file: 'a.txt' },
    state: () => (emit(1), emit(2), heard),
  };
}

function deques(column) {
  const List = column === OURS ? spl.SplDoublyLinkedList : Denque;
  const list = new List(['a', 'b', 'c', 'd']);
  return {
    names: { Denque, list, items: ['x', 'y'], item: 'z', index: 1 },
    state: () => list.toArray(),
    plain: (result) => (result instanceof List ? result.toArray() : result),
  };
}

function heaps(column) {
  const Class = { tinyqueue: TinyQueue, 'heap-js': Heap, [OURS]: spl.SplMinHeap }[column];
  const numbers = [5, 1, 4, 2];
  const heap = Class === Heap ? Heap.heapify(numbers) : new Class(numbers);
  const drain = (from) =>
    column === OURS ? [...from.drain()] : Array.from({ length: from.length }, () => from.pop());
  const compare = (a, b) => a.length - b.length;
  return {
    names: { TinyQueue, Heap, heap, compare, items: ['apple', 'fig', 'pear'], item: 4 },
    state: () => drain(heap),
    plain: (result) => (result instanceof Class ? drain(result) : result),
  };
}

const chains = () => ({
  names: {
    iterate,
    zip,
    items: [3, 4, 1, 4, 6],
    others: [7, 8],
    lists: [[1], [], [2, 3]],
    pairs: Object.entries({ tea: 3, jam: 5 }),
    double: (n) => n * 2,
    isEven: (n) => n % 2 === 0,
    add: (a, b) => a + b,
  },
  plain: (result) => (typeof result === 'object' && 'toArray' in result ? [...result] : result),
});

/** The first call is slow, so the calls that start before it ends show the limits. */
function mappers() {
  const ids = [1, 2, 3, 4, 5, 6];
  let [started, running, mostAtOnce, startedMeanwhile] = [0, 0, 0, 0];
  async function load(id) {
    started++;
    mostAtOnce = Math.max(mostAtOnce, ++running);
    for (let turns = id === 1 ? 30 : 1; turns > 0; turns--) await nextTurn();
    if (id === 1) startedMeanwhile = started;
    running--;
    return `user ${id}`;
  }
  const { signal } = new AbortController();
  return {
    names: { pMap, pMapIterable, ids, load, signal, query: spl.Query.fromAsync(ids) },
    state: () => ({ mostAtOnce, startedMeanwhile }),
    plain: listed,
  };
}

function globs() {
  const path = 'notes [old].txt';
  enterFolder(['a.ts', '.b.ts', 'c.md', 'D.MD', 'lib/e.ts', 'src/deep/f.ts', path]);
  return {
    names: { fg, path, PATHS: spl.GlobIterator.CURRENT_AS_PATHNAME },
    plain: (paths) => paths.sort(),
  };
}

/** Text that is read wrongly without the option that a cell names. */
function textFor(code) {
  if (/escape/.test(code)) return 'item;note\ntea;"say \\"hi\\""\n';
  if (/quoteChar|enclosure/.test(code)) return "item;note\ntea;'hot; sweet'\n";
  if (/comment/.test(code)) return 'item;price\ntea;3\n# sold out\njam;5\n';
  return 'item;price\ntea;3\n\n"jam; red";5\n';
}

function tables(column, code) {
  enterFolder(['out.csv']);
  const [path, text] = ['out.csv', textFor(code)];
  const csv = column === OURS ? new spl.CsvFileObject(path, { mode: 'w' }) : undefined;
  return {
    names: {
      ...{ Papa, writeFileSync, path, text, csv, stream: Readable.from([text]) },
      options: { header: true, skipEmptyLines: true },
      rows: [{ item: 'jam, "red"', price: 5 }],
    },
    state: () => (csv?.close(), readFileSync(path, 'utf8').trimEnd().split(/\r?\n/)),
    plain: listed,
  };
}

function trees() {
  const call = { type: 'Call', callee: { type: 'Name' }, args: [{ type: 'Text' }] };
  const ast = { type: 'Program', body: [call, { type: 'Return', argument: null }] };
  const childrenOf = (node) =>
    Object.values(node)
      .flat()
      .filter((value) => typeof value?.type === 'string');
  const seen = [];
  return {
    names: {
      theirs: estreeWalker,
      ast,
      steps: (options) => spl.walk([ast], childrenOf, options),
      see: (node) => (seen.push(node?.type), node?.type),
    },
    state: () => seen,
  };
}

export const SCENES = {
  'eventemitter3 or mitt': emitters,
  denque: deques,
  'tinyqueue or heap-js': heaps,
  iterare: chains,
  'estree-walker': trees,
  'p-map': mappers,
  'fast-glob': globs,
  papaparse: tables,
};
