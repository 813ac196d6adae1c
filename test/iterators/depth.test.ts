import fc from 'fast-check';
import * as spl from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { run } from '../support/run.js';
import { script } from '../support/script.js';

const range = (length) => Array.from({ length }, (_, i) => i);

function joined(...parts) {
  const all = new spl.AppendIterator();
  for (const part of parts) all.append(part);
  return all;
}

describe('a wide tree that contains itself', () => {
  test.each([
    ['an object', 'new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator(object))'],
    ['an array', 'new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator(array), 2, 16)'],
    ['a drawing', 'new spl.RecursiveTreeIterator(new spl.RecursiveArrayIterator(array), 12)'],
    [
      'nodes',
      `new spl.RecursiveIteratorIterator(
        new spl.RecursiveNodeIterator([array], (node) => (node === array ? [...node] : null)))`,
    ],
  ])('overflows before memory does, as %s', (_, walk) => {
    const code = `const array = Array.from({ length: 5000 }, (_, i) => i);
      const object = Object.fromEntries(array.slice(0, 100).map((i) => ['key' + i, i]));
      object.self = object;
      array.unshift(array);
      try { for (const leaf of ${walk}); } catch (error) { console.log(String(error)); }`;
    expect(run('node', ['--max-old-space-size=128', ...script(code)])).toMatch(
      /^OverflowException: The tree contains itself/,
    );
  });

  test('can still be walked to a limit, or to a depth', () => {
    const array = range(100);
    array.push(array);
    const walk = new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator(array));
    expect(spl.iteratorCount(new spl.LimitIterator(walk, 0, 50_000))).toBe(50_000);
    walk.setMaxDepth(19_999);
    expect(spl.iteratorCount(walk)).toBe(2_000_000);
  });

  test('is told from one that is merely wide and deep, and shares a branch', () => {
    const shared = range(99);
    let tree = [];
    for (let level = 0; level < 20_000; level++) tree = [tree, ...shared];
    const walk = new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator(tree));
    expect(spl.iteratorCount(walk)).toBe(20_000 * 99);
  });
});

test('levels of nodes without iterators cannot be told from those with', () => {
  const { branch } = fc.letrec((tie) => ({
    branch: fc.array(fc.oneof({ maxDepth: 4 }, fc.nat(), tie('branch')), { maxLength: 4 }),
  }));
  const actions = [
    () => {},
    (walk) => [walk.getDepth(), walk.key(), walk.getSubIterator(1)?.key()],
    (walk) => walk.getInnerIterator().hasChildren(),
    (walk) => walk.getInnerIterator().next(),
  ];
  const property = fc.property(branch, fc.nat(2), fc.array(fc.nat(3)), (tree, mode, script) => {
    const trace = (Type) => {
      const asked = [];
      const childrenOf = (node) => {
        asked.push(node);
        return node.length === 3 ? node.values() : Array.isArray(node) ? node : null;
      };
      const walk = new spl.RecursiveIteratorIterator(new Type(tree, childrenOf), mode);
      return [Array.from(walk, (node, i) => [node, actions[script[i] ?? 0](walk)]), asked];
    };
    const { RecursiveNodeIterator } = spl;
    expect(trace(RecursiveNodeIterator)).toEqual(trace(class extends RecursiveNodeIterator {}));
  });
  fc.assert(property, { seed: 85, numRuns: 500 });
});

test('concat can be repeated without limit, on either side', async () => {
  let [left, right, later] = [spl.Query.from([]), spl.Query.from([]), spl.Query.fromAsync([])];
  for (const n of range(30_000)) {
    left = left.concat([n]);
    right = spl.Query.from([n]).concat(right);
    later = later.concat([n]);
  }
  expect([left.toArray(), right.toArray().reverse(), await later.toArray()]).toEqual(
    Array(3).fill(range(30_000)),
  );
});

test.each([
  ['filters', (source) => new spl.CallbackFilterIterator(source, () => true)],
  ['limits', (source) => new spl.LimitIterator(source, 0, 5)],
  ['maps', (source) => new spl.MapIterator(source, (value) => value)],
  ['shields', (source) => new spl.NoRewindIterator(source)],
  ['memos', (source) => new spl.MemoizeIterator(source)],
  ['joins, first', (source) => joined(source, [])],
  ['joins, last', (source) => joined([], source)],
  ['query steps', (source) => spl.Query.from(source).map((value) => value)],
  ['interleaved queries', (source) => spl.Query.from([]).interleave(source)],
])('a chain of %s works up to 1,000 links, and then says so', (_, wrap) => {
  const chain = range(1000).reduce(wrap, [1, 2]);
  expect([...chain]).toEqual([1, 2]);
  expect(() => wrap(chain)).toThrow(spl.OverflowException);
  expect(() => wrap(chain)).toThrow(/at most 1000 links/);
});

test('a chain that grows from the inside has the same limit', () => {
  const nest = range(3000).map(() => joined([1]));
  for (let i = 1; i < nest.length; i++) nest[i - 1].append(nest[i]);
  expect(() => [...nest[0]]).toThrow(spl.OverflowException);
});

test('nested AppendIterators read an element once on each level', () => {
  const all = range(999).reduce((before) => joined(before, []), joined(range(2000)));
  expect([...all]).toEqual(range(2000));
});
