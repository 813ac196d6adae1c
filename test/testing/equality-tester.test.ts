import { ArrayObject, SplPriorityQueue, SplQueue } from 'spl-ts';
import { equalityTester } from 'spl-ts/testing';
import { expect, test } from 'vitest';

// Without the tester that the import added, so that only this one can answer.
globalThis[Symbol.for('$$jest-matchers-object')].customEqualityTesters.length = 0;

class Jobs extends SplQueue {}
expect.addEqualityTesters([
  function ignoringOrder(a, b, testers) {
    if (!(a instanceof Jobs && b instanceof Jobs)) return undefined;
    const [x, y] = [a, b].map((jobs) => new SplQueue(jobs.toArray().sort()));
    return equalityTester.call(this, x, y, testers);
  },
  equalityTester,
]);

test('it compares keys and priorities', () => {
  expect(new ArrayObject({ a: 1 })).toEqual(new ArrayObject({ a: 1 }));
  expect(new ArrayObject({ a: 1 })).not.toEqual(new ArrayObject({ b: 1 }));
  expect(new SplPriorityQueue([['a', 1]])).not.toEqual(new SplPriorityQueue([['a', 2]]));
});

test("a user's tester can build on it", () => {
  expect(new Jobs([1, 2])).toEqual(new Jobs([2, 1]));
  expect(new Jobs([1, 2])).not.toEqual(new Jobs([1, 3]));
});

test.each([[1], [null], [undefined], [[1]], [{}]])('it leaves %o to the tool', (value) => {
  expect(equalityTester(value, value, [])).toBeUndefined();
  expect(equalityTester(new SplQueue([1]), value, [])).toBeUndefined();
});
