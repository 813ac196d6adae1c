import assert from 'node:assert';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import * as spl from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { LIBRARY } from '../support/library.js';

const after = (container, change) => (change(container), container);
const queueOf = (text, options) =>
  new spl.SplPriorityQueue(
    text.split(' ').map(([value, priority]) => [value, Number(priority)]),
    options,
  );
const storageOf = (info) => new spl.SplObjectStorage().set({ id: 1 }, info);
const cyclic = (value) => after(new spl.SplQueue([value]), (queue) => queue.push(queue));
const byLength = (words) => new spl.SplMinHeap(words, (a, b) => a.length - b.length);
class Jobs extends spl.SplQueue {}

describe.each([
  ['deepStrictEqual', assert.deepStrictEqual],
  ['toEqual', (a, b) => expect(a).toEqual(b)],
  ['toStrictEqual', (a, b) => expect(a).toStrictEqual(b)],
])('%s', (_, requireEqual) => {
  test('sees through history and layout', () => {
    for (const [a, b] of [
      [
        after(new spl.SplQueue([0, 1, 2]), (queue) => [queue.shift(), queue.rewind()]),
        new spl.SplQueue([1, 2]),
      ],
      [new spl.SplMinHeap([1, 2, 2, 3]), new spl.SplMinHeap([3, 2, 1, 2])],
      [byLength(['a', 'b', 'cc']), byLength(['cc', 'b', 'a'])],
      [queueOf('a1 b1 c2'), queueOf('c2 b1 a1')],
      [
        after(queueOf('x9 a1 b1', { stable: true }), (queue) => queue.extract()),
        queueOf('a1 b1', { stable: true }),
      ],
      [
        after(new spl.ArrayObject({ x: 0, a: 1 }), (array) => array.delete('x')),
        new spl.ArrayObject({ a: 1 }),
      ],
      [storageOf('a'), storageOf('a').clone()],
      [cyclic(1), cyclic(1)],
      [new spl.SplInt(1), after(new spl.SplInt(), (box) => (box.value = 1))],
      [new spl.SplFileInfo('a/'), new spl.SplFileInfo('a')],
    ]) {
      requireEqual(a, b);
    }
  });

  test('tells class and contents apart', () => {
    for (const [a, b] of [
      [new spl.SplQueue([1, 2]), new spl.SplQueue([9])],
      [new spl.SplQueue([1]), new Jobs([1])],
      [new spl.SplFixedArray(1), new spl.SplFixedArray(2)],
      [new spl.ArrayObject({ a: 1 }), new spl.ArrayObject({ b: 1 })],
      [new spl.ArrayIterator({ a: 1, b: 2 }), new spl.ArrayIterator({ b: 2, a: 1 })],
      [queueOf('a1'), queueOf('a2')],
      [queueOf('a1 a1 b1'), queueOf('a1 b1 b1')],
      [queueOf('a1 b1', { stable: true }), queueOf('b1 a1', { stable: true })],
      [storageOf('a'), storageOf('b')],
      [cyclic(1), cyclic(2)],
      [{ inside: [new spl.SplInt(1)] }, { inside: [new spl.SplInt(2)] }],
      [new spl.SplInt(1), new spl.SplFloat(1)],
      [new spl.SplFileInfo('a'), new spl.SplFileInfo('b')],
    ]) {
      expect(() => requireEqual(a, b)).toThrow(expect.objectContaining({ name: 'AssertionError' }));
    }
  });

  test('deletes nothing', () => {
    const queues = [1, 2].map(() =>
      after(new spl.SplQueue([1]), (queue) => queue.setIteratorMode(1)),
    );
    requireEqual(...queues);
    expect(queues.map((queue) => queue.size)).toEqual([1, 1]);
  });
});

test('toMatchObject sees contents too', () => {
  expect({ jobs: queueOf('a1'), more: 1 }).toMatchObject({ jobs: queueOf('a1') });
  expect({ jobs: queueOf('a1') }).not.toMatchObject({ jobs: queueOf('a2') });
  expect({ count: new spl.SplInt(1) }).not.toMatchObject({ count: new spl.SplInt(2) });
});

describe("a tester of the user's", () => {
  class Owned extends spl.SplQueue {}
  class Sorted extends spl.SplQueue {}
  const owned = (owner, job) => Object.assign(new Owned([job]), { owner });
  expect.addEqualityTesters([
    (a, b) => (a instanceof Owned && b instanceof Owned ? a.owner === b.owner : undefined),
    function orReversed(a, b, testers) {
      if (!(a instanceof Sorted && b instanceof Sorted)) return undefined;
      const others = testers.filter((tester) => tester !== orReversed);
      return [b, new Sorted(b.toArray().reverse())].some((one) => this.equals(a, one, others));
    },
  ]);

  test('wins, though it was added after the import', () => {
    expect(owned('a', 1)).toEqual(owned('a', 2));
    expect(storageOf(owned('a', 1))).toStrictEqual(storageOf(owned('a', 2)));
    expect(owned('a', 1)).not.toEqual(owned('b', 1));
  });

  test('can hand a pair on to the other testers', () => {
    expect(new Sorted([1, 2])).toEqual(new Sorted([2, 1]));
    expect(new Sorted([1, 2])).not.toEqual(new Sorted([1, 3]));
  });
});

describe("the tool's list of testers", () => {
  const MATCHERS = Symbol.for('$$jest-matchers-object');
  const [{ text }] = buildSync({
    stdin: { contents: `export { SplQueue } from './index.js';`, resolveDir: LIBRARY },
    bundle: true,
    globalName: 'spl',
    logLevel: 'error',
    write: false,
  }).outputFiles;
  const load = (globals) => runInNewContext(`${text};spl`, globals);
  const fail = () => assert.fail('out of reach');

  test('is joined once, however many copies are loaded', () => {
    const globals = { [MATCHERS]: { customEqualityTesters: [] } };
    for (const { SplQueue } of [load(globals), load(globals)]) new SplQueue();
    expect(globals[MATCHERS].customEqualityTesters).toHaveLength(1);
  });

  test('is joined even if it is made after the import', () => {
    const globals = {};
    const { SplQueue } = load(globals);
    globals[MATCHERS] = { customEqualityTesters: [] };
    new SplQueue([new SplQueue()]);
    expect(globals[MATCHERS].customEqualityTesters).toHaveLength(1);
  });

  test.each([
    ['frozen', { value: { customEqualityTesters: Object.freeze([]) } }],
    ['a plain object', { value: { customEqualityTesters: {} } }],
    ['a number', { value: { customEqualityTesters: 1 } }],
    ['missing', { value: null }],
    ['behind a getter that throws', { value: new Proxy({}, { get: fail }) }],
    ['in a global that throws', { get: fail }],
  ])('may be %s', (_, descriptor) => {
    const define = `Object.defineProperty(globalThis, MATCHERS, descriptor)`;
    const program = `${define};${text};new spl.SplQueue([7]).dequeue()`;
    expect(runInNewContext(program, { MATCHERS, descriptor })).toBe(7);
  });
});

test('the contents stay out of keys, JSON and serialized text', () => {
  const queue = new spl.SplQueue([1]);
  expect([Object.keys(queue), JSON.stringify({ ...queue }), spl.serialize(queue)]).toEqual([
    [],
    '{}',
    'O:8:"SplQueue":3:{i:0;i:4;i:1;a:1:{i:0;i:1;}i:2;a:0:{}}',
  ]);
});

describe('printing', () => {
  test.each([
    [queueOf('a1'), "SplPriorityQueue(1) [ { data: 'a', priority: 1 } ]"],
    [storageOf('a'), "SplObjectStorage(1) { { id: 1 } => 'a' }"],
    [new spl.Subject().attach(() => {}), 'Subject(1 observer) {}'],
    [Object.assign(new Jobs([1]), { owner: 'a' }), "Jobs(1) [ 1, owner: 'a' ]"],
    [new spl.LimitIterator([1]), 'LimitIterator { inner: [ 1 ] }'],
    [
      new spl.MemoizeIterator(new spl.SplQueue([1])),
      'MemoizeIterator { inner: SplQueue(1) [ 1 ] }',
    ],
    [spl.CsvFileObject.from('a,b\n'), 'CsvFileObject("the CSV data")'],
  ])('shows what matters: %#', (object, text) => {
    expect(inspect(object)).toBe(text);
  });

  test.each(['SplQueue', 'SplMinHeap', 'ArrayIterator'])(
    "runs none of a %s's overrides",
    (name) => {
      class Touchy extends spl[name] {}
      for (const method of ['rewind', 'valid', 'current', 'key', 'next', 'toArray']) {
        Touchy.prototype[method] = () => assert.fail(method);
      }
      expect(inspect(new spl.IteratorIterator(new Touchy([7])))).toMatch(/Touchy\(1\) .*7/);
    },
  );

  test('copes with a tool that passes no formatter', () => {
    expect(new spl.SplQueue([1])[inspect.custom](2, {})).toBe('SplQueue(1) [Array]');
    expect(new spl.SplInt(3)[inspect.custom](2, {})).toBe('SplInt(3)');
  });
});

test('values from another realm are recognised', () => {
  const foreign = runInNewContext(
    `({ map: new Map([['k', [1]]]), set: new Set([1, 2]), date: new Date(5), pattern: /a/, object: {} })`,
  );
  expect([...spl.Query.from(foreign.map).keys()]).toEqual(['k']);
  expect([
    ...new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator([foreign.map])),
  ]).toEqual([1]);
  expect(new spl.CountableIterator(foreign.set).count()).toBe(2);
  expect(new spl.SplMinHeap([new Date(9), foreign.date]).top()).toBe(foreign.date);
  expect([...new spl.RegexIterator(['a', 'b', foreign.object], foreign.pattern)]).toEqual(['a']);
  expect(() => new spl.SplTempFileObject().fputcsv([foreign.object])).toThrow(TypeError);
});

test('a subject and a typed value work behind a proxy', () => {
  const heard = [];
  const subject = new Proxy(new spl.Subject(), {});
  subject.on((event) => heard.push(event));
  subject.notify(new Proxy(new spl.SplInt(1), {}).value);
  expect(heard).toEqual([1]);
});

test('ties are paired off one to one, also with matchers', () => {
  const tied = (...values) => new spl.SplMinHeap(values, () => 0);
  expect(tied({ id: 1 }, { id: 1 }, { id: 2 })).not.toEqual(tied({ id: 1 }, { id: 2 }, { id: 2 }));
  expect(tied({ id: 1 }, { id: 2 })).toEqual(tied({ id: expect.any(Number) }, { id: 1 }));
});
