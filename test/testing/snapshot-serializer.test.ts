import { inspect } from 'node:util';
import { format } from '@vitest/pretty-format';
import fc from 'fast-check';
import * as spl from 'spl-ts';
import { snapshotSerializer } from 'spl-ts/testing';
import { expect, test } from 'vitest';

expect.addSnapshotSerializer(snapshotSerializer);

const after = (container, change) => (change(container), container);
const line = (value, options) =>
  format(value, { plugins: [snapshotSerializer], min: true, ...options });
const tied = (text, options) =>
  new spl.SplPriorityQueue(
    [...text].map((job) => [job, 1]),
    options,
  );
const bySize = (a, b) => a.size - b.size;

class Jobs extends spl.SplQueue {
  tries = 0;
  owner = 'ops';
}

test('a snapshot has the layout of the tool', () => {
  const stock = Object.assign(new spl.ArrayObject({ tea: new spl.SplPriorityQueue([['a', 9]]) }), {
    shop: Object.assign(new spl.SplString('high street'), { isOpen: true }),
  });
  expect([stock, new spl.SplStack()]).toMatchInlineSnapshot(`
    [
      ArrayObject {
        "tea" => SplPriorityQueue [
          {
            "data": "a",
            "priority": 9,
          },
        ],
        "shop": SplString("high street") {
          "isOpen": true,
        },
      },
      SplStack [],
    ]
  `);
});

test.each([
  ['SplDoublyLinkedList [1, 2]', new spl.SplDoublyLinkedList([1, 2])],
  ['SplQueue [[1, 2], Set {[3, 1]}]', new spl.SplQueue([[1, 2], new Set([[3, 1]])])],
  ['SplStack [2, 1]', new spl.SplStack([1, 2])],
  ['SplFixedArray [undefined, undefined]', new spl.SplFixedArray(2)],
  ['SplMinHeap [1, 2, 2, 10]', new spl.SplMinHeap([2, 10, 1, 2])],
  ['SplMaxHeap ["b", "a"]', new spl.SplMaxHeap(['a', 'b'])],
  [
    'SplMinHeap [Set {1}, Set {2}, Set {[1, 1], [2, 1]}]',
    new spl.SplMinHeap(
      [
        new Set([2]),
        new Set([
          [1, 1],
          [2, 1],
        ]),
        new Set([1]),
      ],
      bySize,
    ),
  ],
  ['SplObjectStorage {{"id": 1} => "a"}', new spl.SplObjectStorage().set({ id: 1 }, 'a')],
  ['ArrayObject {"b" => 1, "a" => 2}', new spl.ArrayObject({ b: 1, a: 2 })],
  ['ArrayObject {}', new spl.ArrayObject()],
  ['ArrayIterator {0 => "a"}', new spl.ArrayIterator(['a'])],
  ['RecursiveArrayIterator {0 => [1]}', new spl.RecursiveArrayIterator([[1]])],
  ['Jobs [1, "owner": "ops", "tries": 0]', new Jobs([1])],
  ['Jobs [1, "owner": "ops", "tries": 0]', new Jobs([1]).clone()],
  [
    'SplQueue [1, "0": "a", "length": 9]',
    Object.assign(new spl.SplQueue([1]), { length: 9, 0: 'a' }),
  ],
  ['SplQueue [1]', spl.unserialize(spl.serialize(new spl.SplQueue([1])))],
  ['SplInt(3)', spl.unserialize(spl.serialize(new spl.SplInt(3)), { classes: [spl.SplInt] })],
  ['SplFileInfo("notes/a.txt")', new spl.SplFileInfo('notes/a.txt')],
])('%s', (text, value) => expect(line(value)).toBe(text));

test('a cycle is cut, and a container that is merely met twice is not', () => {
  const queue = new spl.SplQueue([1]);
  expect(line([queue, queue])).toBe('[SplQueue [1], SplQueue [1]]');
  queue.push({ queue });
  queue.self = queue;
  expect(line(queue)).toBe('SplQueue [1, {"queue": [Circular]}, "self": [Circular]]');
  expect(line(after(new spl.SplObjectStorage(), (it) => it.attach(it, it)))).toBe(
    'SplObjectStorage {[Circular] => [Circular]}',
  );
});

test("a heap's text does not depend on its history", () => {
  const entries = fc.array(fc.tuple(fc.constantFrom('a', 'b', { id: 1 }, { id: 2 }), fc.nat(2)));
  const property = fc.property(entries, (all) => {
    const used = new spl.SplPriorityQueue([['gone', 9], ...[...all].reverse()]);
    used.extract();
    const text = line(new spl.SplPriorityQueue(all));
    expect(line(used)).toBe(text);
    expect(text.split('"priority"')).toHaveLength(all.length + 1);
  });
  fc.assert(property, { seed: 1 });
});

test('a stable queue shows its ties in the order that it serves them', () => {
  expect(line(tied('ba', { stable: true }))).toMatch(/"b".*"a"/);
  expect(line(tied('ba'))).toMatch(/"a".*"b"/);
});

test('it consumes nothing, and runs no override', () => {
  class Touchy extends spl.SplQueue {}
  const queue = after(new Touchy([7]), (it) => it.setIteratorMode(Touchy.IT_MODE_DELETE));
  for (const method of ['rewind', 'current', 'toArray', 'toJSON', inspect.custom]) {
    Touchy.prototype[method] = () => expect.unreachable();
  }
  expect([line(queue), queue.size]).toEqual(['Touchy [7]', 1]);
});

test("it keeps to the tool's greatest depth", () => {
  const nested = new spl.SplQueue([new spl.SplStack([1])]);
  expect(line(nested, { maxDepth: 1 })).toBe('SplQueue [[SplStack]]');
});

test('it leaves other values to the tool', () => {
  const others = [null, undefined, 1, [], new spl.LimitIterator([1]), spl.SplQueue.prototype];
  expect([...others, { ...new spl.SplQueue() }].filter(snapshotSerializer.test)).toEqual([]);
});
