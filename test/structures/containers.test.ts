import { inspect } from 'node:util';
import * as spl from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { isKeptAlive } from '../support/memory.js';
import { run } from '../support/run.js';
import { script } from '../support/script.js';

const [a, b] = [{ n: 1 }, { n: 2 }];
const inOrder = (x, y) => x.n - y.n;

/** For each container, how to build a subclass that loops over `a` then `b`, add to it, and remove. */
const containers = {
  SplDoublyLinkedList: [(Type) => new Type([a, b]), (c, x) => c.unshift(x), (c) => c.shift()],
  SplQueue: [(Type) => new Type([a, b]), (c, x) => c.enqueue(x), (c) => c.offsetUnset(2)],
  SplStack: [(Type) => new Type([b, a]), (c, x) => c.push(x), (c) => c.pop()],
  SplMinHeap: [(Type) => new Type([b, a], inOrder), (c, x) => c.insert(x), (c, x) => c.remove(x)],
  SplPriorityQueue: [
    (Type) => {
      const queue = new Type();
      queue.insert(b, 1);
      queue.insert(a, 2);
      return queue;
    },
    (c, x) => c.insert(x, 3),
    (c) => c.extract(),
  ],
  SplFixedArray: [
    (Type) => new Type(2).set(0, a).set(1, b),
    (c, x) => (c.setSize(3), c.set(2, x)),
    (c) => c.setSize(2),
  ],
  SplObjectStorage: [
    (Type) => new Type().set(a, 1).set(b, 2),
    (c, x) => c.attach(x),
    (c, x) => c.detach(x),
  ],
  ArrayObject: [(Type) => new Type([a, b]), (c, x) => c.append(x), (c) => c.delete(2)],
  ArrayIterator: [(Type) => new Type([a, b]), (c, x) => c.append(x), (c) => c.delete(2)],
};

describe.each(Object.entries(containers))('%s', (name, [build, add, remove]) => {
  const Type = spl[name];

  test('lists and prints itself without being consumed', () => {
    const container = build(Type);
    expect(inspect(container)).toMatch(new RegExp(`^${name}\\(2\\) [[{].*n: 1.*n: 2`));
    expect(JSON.stringify(container)).toBe('[{"n":1},{"n":2}]');
    expect([container.toArray(), [...container.values()]]).toEqual([
      [a, b],
      [a, b],
    ]);
    expect([container.size, container.isEmpty(), String(container)]).toEqual([
      2,
      false,
      `[object ${name}]`,
    ]);
  });

  test('prints when it contains itself', () => {
    const container = build(Type);
    add(container, container);
    expect(inspect(container, { depth: null })).toMatch(
      new RegExp(`${name}\\(3\\) \\[(Array|Map)\\]`),
    );
  });

  test('clones into an independent copy of the subclass', () => {
    class Labelled extends Type {
      label = 'first';
      #secret = 7;
      reveal() {
        return this.#secret;
      }
    }
    const original = build(Labelled);
    original.label = 'second';
    const copy = original.clone();
    add(original, { n: 0 });
    expect([copy.constructor, copy.label, copy.reveal(), [...copy]]).toEqual([
      Labelled,
      'second',
      7,
      [a, b],
    ]);
  });

  test('keeps its state out of reach of a subclass', () => {
    expect(Object.getOwnPropertyNames(build(Type))).toEqual([]);
  });

  test('lets go of a removed element', async () => {
    const container = build(Type);
    const kept = await isKeptAlive((object) => {
      add(container, Object.assign(object, { n: 0 }));
      container.toArray();
      remove(container, object);
    });
    expect([kept, container.size]).toEqual([false, 2]);
  });

  if (name !== 'SplFixedArray')
    test('clears', () => {
      const container = build(Type);
      container.clear();
      add(container, a);
      expect([...container]).toEqual([a]);
    });

  if (name !== 'ArrayIterator')
    test('gives each loop, and each wrapper, its own position', () => {
      const container = build(Type);
      const wrapped = { [Symbol.iterator]: () => new spl.IteratorIterator(container).values() };
      for (const source of [container, wrapped]) {
        const pairs = [];
        for (const x of source) for (const y of source) pairs.push(`${x.n}${y.n}`);
        expect(pairs).toEqual(['11', '12', '21', '22']);
      }
    });

  if (name !== 'ArrayObject')
    test('honours an override of current() on every path', () => {
      const container = build(
        class extends Type {
          current() {
            return super.current().n;
          }
        },
      );
      const paths = [[...container], container.toArray(), [...new spl.LimitIterator(container)]];
      expect(paths).toEqual(Array(3).fill([1, 2]));
    });

  test("shows a filter's current element through the inner iterator", () => {
    const filter = new spl.CallbackFilterIterator(
      build(Type),
      (_, __, inner) => inner.current() === b,
    );
    expect([...filter]).toEqual([b]);
  });
});

test('a subclass whose constructor needs arguments can be cloned', () => {
  class Named extends spl.SplQueue {
    constructor({ name }) {
      super([1]);
      this.name = name;
    }
  }
  const copy = new Named({ name: 'jobs' }).clone();
  expect([copy instanceof Named, copy.name, [...copy]]).toEqual([true, 'jobs', [1]]);
});

test.each(['SplQueue', 'ArrayObject', 'ArrayIterator'])(
  '%s holds falsy values like any other',
  (name) => {
    const values = [undefined, null, 0, '', false];
    const container = new spl[name](values);
    expect([[...container], values.map((_, i) => container.offsetExists(i))]).toEqual([
      values,
      Array(5).fill(true),
    ]);
  },
);

test.each([
  [() => new spl.SplQueue([1, 2]), spl.OutOfRangeException],
  [() => spl.SplFixedArray.fromArray([1, 2]), spl.OutOfBoundsException],
])('a bad index is named, and changes nothing', (build, OutOfRange) => {
  const container = build();
  for (const [index, Failure] of [
    [-1, OutOfRange],
    [7, OutOfRange],
    [0.5, TypeError],
    [NaN, TypeError],
    ['1', TypeError],
  ]) {
    for (const method of ['offsetGet', 'offsetSet', 'offsetUnset']) {
      expect(() => container[method](index, 9)).toThrow(Failure);
      expect(() => container[method](index, 9)).toThrow(String(index));
    }
    expect(container.offsetExists(index)).toBe(false);
  }
  expect(container.toArray()).toEqual([1, 2]);
});

test('a container that stays small holds no history of its changes', () => {
  const code = `const queue = new spl.SplQueue([0]).clone();
    queue.setIteratorMode(spl.SplQueue.IT_MODE_DELETE);
    for (const n of queue) if (n < 5e5) queue.enqueue(n + 1);
    const array = new spl.ArrayIterator();
    for (let i = 0; i < 1e6; i++) array.set('key', i).delete('key');
    console.log(queue.size, array.size);`;
  expect(run('node', ['--max-old-space-size=16', ...script(code)])).toBe('0 0\n');
});

test('a limit steps through a list whose subclass has a seek() of its own', () => {
  class Seeking extends spl.SplQueue {
    seek() {}
  }
  expect([...new spl.LimitIterator(new Seeking([1, 2, 3, 4]), 2, 1)]).toEqual([3]);
});

test('loops that ran side by side leave the cursor where it was', () => {
  const heap = new spl.SplMinHeap([1, 2, 3]);
  spl.Query.from(heap).zip(heap).toArray();
  expect([heap.valid(), heap.current()]).toEqual([true, 1]);
});

test('a wrapper over a storage goes on after a break, whatever loops came before', () => {
  const last = {};
  const storage = new spl.SplObjectStorage().set(a, 1).set(b, 2).set(last, 3);
  const wrapper = new spl.IteratorIterator(storage);
  const [[...all], [first]] = [storage, wrapper];
  storage.detach(last);
  wrapper.next();
  expect([all.length, first, wrapper.current()]).toEqual([3, a, b]);
});

test('an insertion that is refused does not count as a change in a loop', () => {
  const heap = new spl.SplMinHeap([1, 2]);
  const refuse = (value) => (expect(() => heap.insert(NaN)).toThrow(TypeError), value);
  expect(Array.from(heap, refuse)).toEqual([1, 2]);
});

test("a heap's compare() may ask for the size while the constructor's items go in", () => {
  class Asking extends spl.SplHeap {
    compare(x, y) {
      return this.count() && x - y;
    }
  }
  expect([...new Asking([1, 3, 2])]).toEqual([3, 2, 1]);
});
