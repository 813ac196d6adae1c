import { expect, test } from 'bun:test';
import { SplQueue, SplStack } from 'spl-ts';
import { UNEQUAL_TIES } from '../cases/equality.js';
import { declare } from '../cases/index.js';
import { oneCopy } from '../cases/one-copy.js';
import { matchersOf, nodeMatchers } from '../cases/support.js';

const { toStrictEqual } = matchersOf(expect);
declare({ test, expect, matchers: { toStrictEqual, ...nodeMatchers }, miscountsSets: true });
oneCopy(test);

test("Bun's toEqual compares contents, but ignores classes", () => {
  expect(new SplQueue([1])).not.toEqual(new SplQueue([2]));
  expect(new SplQueue([1])).toEqual(new SplStack([1]));
});

test('Bun does not count equal objects in a Set, so heaps of them are compared as arrays', () => {
  const setOf = (text) => new Set([...text].map((letter) => ({ letter })));
  expect(setOf('aab')).toStrictEqual(setOf('abb'));
  for (const pair of Object.values(UNEQUAL_TIES)) {
    const [a, b] = pair();
    expect(a.toArray()).not.toStrictEqual(b.toArray());
  }
});
