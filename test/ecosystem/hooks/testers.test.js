/* global test, expect, beforeAll */
import { anotherCopy, byOwner, isConfigured } from './support.js';

const listed = () => globalThis[Symbol.for('$$jest-matchers-object')].customEqualityTesters;
let spl;

beforeAll(async () => {
  expect.addEqualityTesters([byOwner('Before')]);
  spl = await import('spl-ts');
  expect.addEqualityTesters([byOwner('After')]);
});

function expectUserToWin(name) {
  const { [name]: Jobs } = { [name]: class extends spl.SplQueue {} };
  const jobs = (owner, job) => Object.assign(new Jobs([job]), { owner });
  expect(jobs('a', 1)).toEqual(jobs('a', 2));
  expect(jobs('a', 1)).toStrictEqual(jobs('a', 2));
  expect(new spl.SplStack([jobs('a', 1)])).toEqual(new spl.SplStack([jobs('a', 2)]));
  expect(jobs('a', 1)).not.toEqual(jobs('b', 1));
}

function expectContentsToCount({ SplPriorityQueue, ArrayObject }) {
  const queue = (...entries) => new SplPriorityQueue(entries);
  expect(queue(['a', 1], ['b', 1])).toEqual(queue(['b', 1], ['a', 1]));
  expect(queue(['a', 1])).not.toEqual(queue(['a', 2]));
  expect(new ArrayObject({ a: 1 })).not.toEqual(new ArrayObject({ b: 1 }));
}

test.each(['Before', 'After', ...(isConfigured ? ['FromSetup'] : [])])(
  "the user's tester wins: %s",
  (name) => expectUserToWin(name),
);

test('other containers are compared by their contents', () => expectContentsToCount(spl));

test('one tester serves every copy of the library', () => {
  const copy = anotherCopy();
  expect(copy.SplQueue === spl.SplQueue).toBe(false);
  expect(listed()).toHaveLength(isConfigured ? 4 : 3);
  expectContentsToCount(copy);
});

test("the user's tester wins over one from spl-ts/testing that is ahead of it", async () => {
  const { equalityTester } = await import('spl-ts/testing');
  expect.addEqualityTesters([equalityTester, byOwner('Last')]);
  expectUserToWin('Last');
  expectContentsToCount(spl);
});

test('the tester from spl-ts/testing is enough by itself', async () => {
  const { equalityTester } = await import('spl-ts/testing');
  listed().length = 0;
  expect.addEqualityTesters([equalityTester]);
  expectContentsToCount(spl);
});
