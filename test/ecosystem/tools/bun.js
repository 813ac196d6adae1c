import { expect, test } from 'bun:test';
import { SplQueue, SplStack } from 'spl-ts';
import { declare } from '../cases/index.js';
import { oneCopy } from '../cases/one-copy.js';
import { matchersOf, nodeMatchers } from '../cases/support.js';

const { toStrictEqual } = matchersOf(expect);
declare({ test, expect, matchers: { toStrictEqual, ...nodeMatchers } });
oneCopy(test);

test("Bun's toEqual compares contents, but ignores classes", () => {
  expect(new SplQueue([1])).not.toEqual(new SplQueue([2]));
  expect(new SplQueue([1])).toEqual(new SplStack([1]));
});
