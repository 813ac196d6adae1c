// What the page says under "What differs", with their behaviour beside ours.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import Denque from 'denque';
import EventEmitter from 'eventemitter3';
import fg from 'fast-glob';
import { Heap } from 'heap-js';
import { iterate } from 'iterare';
import mitt from 'mitt';
import pMap from 'p-map';
import Papa from 'papaparse';
import * as spl from 'spl-ts';
import TinyQueue from 'tinyqueue';
import { enterFolder } from './folder.js';

const { CsvFileObject, GlobIterator, Query, RuntimeException, SplMinHeap } = spl;

/** What `use` returns for eventemitter3, mitt and a subject, each given as `on` and `emit`. */
function inEachEmitter(use) {
  const subject = new spl.Subject();
  const theirs = [new EventEmitter(), mitt()].map((bus) =>
    use(
      (listener) => (bus.on('e', listener), () => bus.off('e', listener)),
      () => bus.emit('e'),
    ),
  );
  return [...theirs, use(subject.on.bind(subject), () => subject.notify())];
}

test('only a subject goes on after a listener throws', () => {
  const calls = inEachEmitter((on, emit) => {
    let count = 0;
    on(() => assert.fail('broken'));
    on(() => count++);
    assert.throws(emit, /broken/);
    return count;
  });
  assert.deepEqual(calls, [0, 0, 1]);
});

test('only a subject skips a listener that is removed during the event', () => {
  const calls = inEachEmitter((on, emit) => {
    let count = 0;
    on(() => stop());
    const stop = on(() => count++);
    emit();
    return count;
  });
  assert.deepEqual(calls, [1, 1, 0]);
});

test('a listener that is added twice runs twice in all three', () => {
  const calls = inEachEmitter((on, emit) => {
    let count = 0;
    const listener = () => count++;
    on(listener);
    on(listener);
    emit();
    return count;
  });
  assert.deepEqual(calls, [2, 2, 2]);
});

test('taking from an empty container gives undefined there, and throws here', () => {
  for (const empty of [new Denque(), new TinyQueue(), new Heap()])
    assert.equal(empty.pop(), undefined);
  assert.equal(new Denque().shift(), undefined);
  assert.throws(() => new spl.SplDoublyLinkedList().pop(), RuntimeException);
  assert.throws(() => new spl.SplDoublyLinkedList().shift(), RuntimeException);
  assert.throws(() => new SplMinHeap().extract(), RuntimeException);
});

test("denque's capacity drops the oldest element", () => {
  const recent = new Denque([], { capacity: 2 });
  for (const page of ['home', 'cart', 'pay']) recent.push(page);
  assert.deepEqual(recent.toArray(), ['cart', 'pay']);
});

test("heap-js's array is unsorted and its loop consumes, unlike ours", () => {
  const [theirs, ours] = [Heap.heapify([1, 3, 2]), new SplMinHeap([1, 3, 2])];
  assert.deepEqual(theirs.toArray(), [1, 3, 2]);
  assert.deepEqual(ours.toArray(), [1, 2, 3]);
  assert.deepEqual([...theirs], [...ours]);
  assert.deepEqual([theirs.size(), ours.size], [0, 3]);
});

test("only their heaps rearrange the caller's array", () => {
  const makers = [(a) => new TinyQueue(a), (a) => Heap.heapify(a), (a) => new SplMinHeap(a)];
  const firsts = makers.map((make) => {
    const numbers = [3, 1, 2];
    make(numbers);
    return numbers[0];
  });
  assert.deepEqual(firsts, [1, 1, 3]);
});

test('a query gives the values of a Map, and can be run again', () => {
  const prices = new Map([['tea', 3]]);
  const [theirs, ours] = [iterate(prices), Query.from(prices)];
  assert.deepEqual([theirs.toArray(), theirs.toArray()], [[['tea', 3]], []]);
  assert.deepEqual([ours.toArray(), ours.toArray()], [[3], [3]]);
  assert.equal(ours[Symbol.iterator]().next().value, 3);
});

test('an abort rejects both pMap and mapAsync with its reason', async () => {
  const controller = new AbortController();
  const [{ signal }, never] = [controller, () => new Promise(() => {})];
  const runs = [
    pMap([1], never, { signal }),
    Query.fromAsync([1]).mapAsync(never, { signal }).toArray(),
  ];
  controller.abort('enough');
  assert.deepEqual(await Promise.all(runs.map((run) => run.catch(String))), ['enough', 'enough']);
});

test('only pMap awaits a promise in its input', async () => {
  const [input, kind] = [[Promise.resolve(1)], (value) => typeof value];
  assert.deepEqual(await pMap(input, kind), ['number']);
  assert.deepEqual(await Query.fromAsync(input).mapAsync(kind).toArray(), ['object']);
});

test('globs differ in folders, links, ignoring and syntax', () => {
  enterFolder(['1.ts', 'src/a.ts', 'src/gen/b.ts'], { link: 'src/gen' });
  const both = (pattern, options) => [
    fg.sync(pattern, options).sort().join(' '),
    [...new GlobIterator(pattern, 0, options)].join(' '),
  ];
  assert.deepEqual(both('src/*'), ['src/a.ts', 'src/a.ts src/gen']);
  assert.deepEqual(both('**/b.ts'), ['link/b.ts src/gen/b.ts', 'src/gen/b.ts']);
  assert.deepEqual(both('src/**/b.ts', { ignore: ['gen'] }), ['src/gen/b.ts', '']);
  assert.deepEqual(both(['*.ts', '!1.ts']), ['', '1.ts']);
  assert.deepEqual(both('@(1|2).ts'), ['1.ts', '']);
  assert.deepEqual(both('{1..3}.ts'), ['1.ts', '']);
});

test('papaparse notes a malformed row and goes on, where we throw', () => {
  const text = 'item,price\ntea,3\njam,5,9\npie,4';
  const { data, errors } = Papa.parse(text, { header: true });
  assert.deepEqual([data.length, errors.length], [3, 1]);
  assert.throws(() => [...CsvFileObject.from(text)], /line 3/i);
});

test('only we guard a formula by default, and end the last row', () => {
  enterFolder();
  const rows = [{ sum: '=1+1' }];
  const csv = new CsvFileObject('out.csv', { mode: 'w' });
  csv.writeRows(rows);
  csv.close();
  assert.equal(Papa.unparse(rows), 'sum\r\n=1+1');
  assert.match(readFileSync('out.csv', 'utf8'), /^sum\r?\n'=1\+1\r?\n$/);
});
