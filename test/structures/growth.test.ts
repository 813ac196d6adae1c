// Work that must stay linear, and memory that must stay bounded. The sizes are such that quadratic
// work would not finish, and a history of changes would not fit.
import fc from 'fast-check';
import * as spl from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { run } from '../support/run.js';
import { script } from '../support/script.js';

const range = (length) => Array.from({ length }, (_, i) => i);
const storageOf = (objects) =>
  objects.reduce((all, one) => all.set(one, one.id), new spl.SplObjectStorage());

describe('paused loops hold no history of', () => {
  test.each([
    ['pushes and shifts', 'new spl.SplQueue([1, 2, 3])', 'c.push(i); c.shift();'],
    ['edits in the middle', 'new spl.SplQueue([1, 2, 3])', 'c.add(1, i); c.offsetUnset(2);'],
    [
      'other loops, abandoned',
      'new spl.SplQueue([1, 2, 3])',
      'c.push(i); c.values().next(); c.shift();',
    ],
    ['an ArrayObject', 'new spl.ArrayObject([1, 2, 3])', "c.set('k' + i, i).delete('k' + i);"],
    [
      'a storage',
      'new spl.SplObjectStorage().set({}, 1).set({}, 2)',
      'const o = {}; c.attach(o); c.detach(o);',
    ],
  ])('%s', (_, make, change) => {
    const code = `const c = ${make};
      const loops = [c.values(), c.values()];
      for (const loop of loops) loop.next();
      for (let i = 0; i < 5e5; i++) { ${change} }
      console.log(loops.map((loop) => [...loop].length > 0).join());`;
    expect(run('node', ['--max-old-space-size=12', ...script(code)])).toBe('true,true\n');
  });
});

test('any number of loops keep their places in a list that changes under them', () => {
  const action = fc.tuple(fc.constantFrom('add', 'add', 'unset', 'step', 'step'), fc.nat());
  const property = fc.property(fc.array(action, { size: 'medium' }), (actions) => {
    const list = new spl.SplDoublyLinkedList(range(5));
    const model = range(5);
    // For each loop, how many elements of the model lie before the one that it gives next.
    const loops = range(4).map(() => ({ loop: list.values(), next: 0, state: 'new' }));
    let fresh = 5;
    for (const [kind, number] of actions) {
      const open = loops.filter(({ state }) => state === 'open');
      if (kind === 'add') {
        const index = number % (model.length + 1);
        list.add(index, fresh);
        model.splice(index, 0, fresh++);
        for (const one of open) if (index < one.next) one.next++;
      } else if (kind === 'unset' && model.length) {
        const index = number % model.length;
        list.offsetUnset(index);
        model.splice(index, 1);
        for (const one of open) if (index < one.next) one.next--;
      } else if (kind === 'step' && loops[number % 4].state !== 'done') {
        const one = loops[number % 4];
        const { value, done } = one.loop.next();
        expect(value).toBe(model[one.next++]);
        one.state = done ? 'done' : 'open';
      }
    }
  });
  fc.assert(property, { seed: 85, numRuns: 500 });
});

test('loops abandoned all over a stack do not slow its ends', () => {
  const stack = new spl.SplStack();
  for (const n of range(300_000)) {
    stack.push(n);
    stack.values().next();
  }
  let sum = 0;
  while (!stack.isEmpty()) sum += stack.pop();
  expect(sum).toBe((300_000 * 299_999) / 2);
});

test.each([0, 1])('an ArrayObject gives up its entry at position %i again and again', (kept) => {
  const array = new spl.ArrayObject(range(300_000));
  let last;
  while (array.size > kept) {
    const [first, second] = array.keys();
    array.delete((last = kept ? second : first));
  }
  expect([last, array.toArray()]).toEqual([299_999, range(kept)]);
});

test('a storage gives up its first object again and again', () => {
  const storage = storageOf(range(300_000).map((id) => ({ id })));
  let last;
  while (!storage.isEmpty()) {
    storage.rewind();
    last = storage.getInfo();
    storage.detach(storage.current());
  }
  expect(last).toBe(299_999);
});

test('a query over a storage counts positions while its callback detaches others', () => {
  const objects = range(300_000).map((id) => ({ id }));
  const storage = storageOf(objects);
  const keys = spl.Query.from(storage)
    .tap(({ id }) => storage.detach(objects[id + 1]))
    .toKeys()
    .toArray();
  expect(keys).toEqual(range(150_000));
});

describe('a priority queue', () => {
  class Counting extends spl.SplPriorityQueue {
    comparisons = 0;
    compare(a, b) {
      this.comparisons++;
      return a - b;
    }
  }

  test('moves and removes a value in O(log n) comparisons', () => {
    const queue = new Counting();
    for (const n of range(4096)) queue.insert(n, (n * 7919) % 4096);
    queue.comparisons = 0;
    for (const n of range(100)) {
      queue.setPriority(n, -n);
      queue.remove(n + 100);
    }
    expect([queue.size, queue.comparisons <= 200 * 25]).toEqual([3996, true]);
  });

  test('changes 200,000 priorities', () => {
    const queue = new spl.SplPriorityQueue();
    for (const n of range(200_000)) queue.insert(`job ${n}`, n);
    for (const n of range(200_000)) queue.setPriority(`job ${n}`, -n);
    expect(queue.top()).toBe('job 0');
  });

  test.each([
    ['numbers', () => new spl.SplPriorityQueue(), Number],
    ['stable numbers', () => new spl.SplPriorityQueue({ stable: true }), Number],
    ['numbers and bigints', () => new spl.SplPriorityQueue(), (n) => (n === 9 ? 9n : n)],
    ['its own order', () => new Counting(), Number],
  ])('of %s finds repeated values through every change', (_, make, priorityOf) => {
    const step = fc.tuple(
      fc.constantFrom('insert', 'insert', 'insert', 'extract', 'remove', 'setPriority'),
      fc.constantFrom(0, 1, 2, 2 ** 30, NaN, 'a', undefined),
      fc.nat(9).map(priorityOf),
    );
    const property = fc.property(fc.array(step, { size: 'medium' }), (steps) => {
      const queue = make().setExtractFlags(3);
      const values = () => queue.toArray().map(({ data }) => data);
      for (const [method, value, priority] of steps) {
        if (method === 'extract' && queue.isEmpty()) continue;
        const before = values();
        const answer = queue[method](value, priority);
        if (method === 'insert') before.push(value);
        else if (method !== 'extract') expect(answer).toBe(before.includes(value));
        const gone = method === 'extract' ? answer.data : value;
        if (answer && method !== 'setPriority')
          before.splice(
            before.findIndex((one) => Object.is(one, gone)),
            1,
          );
        if (answer && method === 'setPriority')
          expect(queue.toArray()).toContainEqual({ data: value, priority });
        expect(values().sort()).toEqual(before.sort());
        const priorities = queue.toArray().map((entry) => Number(entry.priority));
        expect(priorities).toEqual(priorities.toSorted((a, b) => b - a));
      }
    });
    fc.assert(property, { seed: 85, numRuns: 100 });
  });

  test("goes through a subclass's insert to set a priority, and keeps the value if that refuses", () => {
    const queue = new (class extends spl.SplPriorityQueue {
      insert(value, cost) {
        if (cost < 0) throw new spl.DomainException();
        super.insert(value, -cost);
      }
    })();
    queue.insert('a', 1);
    queue.insert('b', 2);
    queue.setPriority('a', 3);
    expect(() => queue.setPriority('b', -1)).toThrow(spl.DomainException);
    expect([...queue]).toEqual(['b', 'a']);
  });
});
