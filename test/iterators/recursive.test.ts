import fc from 'fast-check';
import * as spl from 'spl-ts';
import { expect, test } from 'vitest';
import { generate, tracked } from '../support/sources.js';

const { RecursiveArrayIterator, RecursiveIteratorIterator, RecursiveNodeIterator } = spl;

test('the shortcut through nested arrays cannot be told from the general walk', () => {
  const { branch } = fc.letrec((tie) => ({
    branch: fc.array(tie('node'), { maxLength: 4 }),
    node: fc.oneof(
      { maxDepth: 5 },
      fc.nat(),
      fc.date(),
      tie('branch'),
      tie('branch'),
      fc.record({ a: tie('node') }),
    ),
  }));
  const actions = [
    () => {},
    () => {},
    (walk) => [walk.getDepth(), walk.key(), walk.current(), walk.getSubIterator(1)?.key()],
    (walk) => walk.next(),
    (walk) => walk.setMaxDepth(2),
    (walk) => walk.getInnerIterator().offsetUnset(walk.key()),
  ];
  const property = fc.property(branch, fc.array(fc.nat(5)), (tree, script) => {
    const trace = (Type) => {
      const walk = new RecursiveIteratorIterator(new Type(tree));
      return Array.from(walk, (leaf, i) => [leaf, actions[script[i] ?? 0](walk)]);
    };
    expect(trace(RecursiveArrayIterator)).toEqual(trace(class extends RecursiveArrayIterator {}));
  });
  fc.assert(property, { seed: 85, numRuns: 1000 });
});

test.each([
  ['RecursiveArrayIterator', () => [[[1]]]],
  ['RecursiveNodeIterator', () => [[1], () => [2]]],
  ['ParentIterator', (tree) => [tree]],
  ['RecursiveCachingIterator', (tree) => [tree]],
  ['RecursiveRegexIterator', (tree) => [tree, /./]],
  ['RecursiveCallbackFilterIterator', (tree) => [tree, () => true]],
])('%s builds children of the subclass', (name, args) => {
  class Subclass extends spl[name] {}
  const iterator = new Subclass(...args(new RecursiveArrayIterator([[1]])));
  iterator.rewind();
  expect(iterator.getChildren()).toBeInstanceOf(Subclass);
});

test.each([
  ['arrays', (children) => children],
  ['generators', (children) => generate(...children)],
  ['wrapped generators', (children) => new spl.LimitIterator(generate('skipped', ...children), 1)],
  ['containers', (children) => new spl.SplQueue(children)],
  ['generator functions', (children) => () => generate(...children)],
])('RecursiveNodeIterator walks children given as %s, asking once a node', (_, wrap) => {
  const asked = [];
  const tree = new RecursiveNodeIterator(['a'], (node) => {
    asked.push(node);
    return wrap(node.length < 3 ? [node + 'x', node + 'y'] : []);
  });
  expect([...new spl.RecursiveTreeIterator(tree)].join('\n')).toBe(
    '\\-a\n  |-ax\n  | |-axx\n  | \\-axy\n  \\-ay\n    |-ayx\n    \\-ayy',
  );
  expect(asked).toEqual(['a', 'ax', 'axx', 'axy', 'ay', 'ayx', 'ayy']);
});

test('a deep tree is drawn like a shallow one', () => {
  let tree = ['leaf'];
  for (let level = 0; level < 150; level++) tree = level % 2 ? [tree, 'after'] : [tree];
  const lines = [...new spl.RecursiveTreeIterator(new RecursiveArrayIterator(tree))];
  expect(lines[150]).toBe('|   '.repeat(75) + '\\-leaf');
});

test('a replacement applies on every level', () => {
  const tree = new spl.RecursiveRegexIterator(new RecursiveArrayIterator(['a', ['ab']]), /a/, 4);
  tree.replacement = 'x';
  expect([...new RecursiveIteratorIterator(tree)]).toEqual(['x', 'xb']);
});

test('children that lie beyond the maximum depth are closed', () => {
  const sources = [tracked(), tracked()];
  const lines = new spl.RecursiveTreeIterator(new RecursiveNodeIterator([0, 1], (n) => sources[n]));
  lines.setMaxDepth(0);
  expect([[...lines], sources.map((source) => source.closes)]).toEqual([
    ['|-0', '\\-1'],
    [1, 1],
  ]);
});
