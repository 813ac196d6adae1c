import fc from 'fast-check';
import { SplDoublyLinkedList, SplQueue, SplStack, ValueError } from 'spl-ts';
import { expect, test } from 'vitest';

test('a list agrees with an array across many blocks', () => {
  const burst = fc.tuple(
    fc.constantFrom('push', 'pop', 'shift', 'unshift', 'add', 'unset'),
    fc.nat(1500),
  );
  const property = fc.property(fc.array(burst, { maxLength: 12 }), (bursts) => {
    const list = new SplDoublyLinkedList();
    const model = [];
    for (const [method, times] of bursts) {
      for (let n = 0; n < times; n++) {
        const index = (n * 7919) % (model.length || 1);
        if (method === 'add') {
          if (n > 20) break;
          list.add(index, n);
          model.splice(index, 0, n);
        } else if (method === 'unset') {
          if (n > 20 || !model.length) break;
          list.offsetUnset(index);
          model.splice(index, 1);
        } else if (method === 'push' || method === 'unshift' || model.length) {
          list[method](n);
          model[method](n);
        }
      }
    }
    expect(list.toArray()).toEqual(model);
  });
  fc.assert(property, { seed: 85, numRuns: 150 });
});

test('a loop visits each survivor once, with its present index, whatever is removed', () => {
  const property = fc.property(
    fc.boolean(),
    fc.array(fc.nat(9), { minLength: 10 }),
    (lifo, removals) => {
      const values = [...Array(10).keys()];
      const list = lifo ? new SplStack(values) : new SplQueue(values);
      const visited = [];
      for (const [key, value] of list.entries()) {
        expect(list.offsetGet(lifo ? list.size - 1 - key : key)).toBe(value);
        const index = removals[visited.push(value) - 1];
        if (list.offsetExists(index)) list.offsetUnset(index);
      }
      expect(visited.filter((value) => list.toArray().includes(value))).toEqual(list.toArray());
    },
  );
  fc.assert(property, { seed: 85 });
});

test('a deleting loop serves what is added meanwhile, and toArray() deletes nothing', () => {
  const stack = new SplStack([1, 2]);
  stack.setIteratorMode(SplStack.IT_MODE_LIFO | SplStack.IT_MODE_DELETE);
  expect(stack.toArray()).toEqual([2, 1]);
  const served = [];
  for (const value of stack) if (served.push(value) === 1) stack.push(3);
  expect([served, stack.size]).toEqual([[2, 3, 1], 0]);
});

test('a loop goes on with what is added after clear()', () => {
  const queue = new SplQueue([1, 2]);
  const seen = [];
  for (const value of queue) {
    if (seen.push(value) > 1) continue;
    queue.clear();
    queue.enqueue(3);
  }
  expect(seen).toEqual([1, 3]);
});

test('bad arguments are named', () => {
  expect(() => new SplQueue(5)).toThrow(new TypeError('Items must be iterable, got 5'));
  expect(() => new SplQueue().setIteratorMode(8)).toThrow(new ValueError('Unknown flag in 8'));
});
