import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import * as spl from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { run } from '../support/run.js';
import { script } from '../support/script.js';

const { LogicException, OverflowException, Query, RecursiveArrayIterator, walk, walkAsync } = spl;
const ORDERS = ['pre', 'post', 'breadth'];

const node = (name, ...children) => ({ name, children });
const sample = () => [node('a', node('b', node('c')), node('d')), node('e', node('f'))];
const childrenOf = (parent) => parent.children;
const names = (steps) => steps.map(({ value }) => value.name).join('');
const all = (steps) => Query.fromAsync(steps).toArray();

/** Each kind of walk over a tree of nodes. */
const WALKS = {
  'walk of nodes': (roots, children, options) => walk(roots, children, options),
  'walk of an iterator': (roots, children, options) =>
    walk(new spl.RecursiveNodeIterator(roots, children), options),
  walkAsync: (roots, children, options) => walkAsync(roots, async (n) => children(n), options),
};

/** The walk as it would be written by hand, with recursion. */
function expected(nodes, order, path = []) {
  const steps = nodes.flatMap((value, key) => {
    const own = { value, key, depth: path.length, path: [...path, key] };
    const below = expected(value.children, order, own.path);
    return order === 'post' ? [...below, own] : [own, ...below];
  });
  return order === 'breadth' ? steps.sort((a, b) => a.depth - b.depth) : steps;
}

describe.each(Object.entries(WALKS))('%s', (_, walkOf) => {
  test.each([
    [undefined, 'abcdef'],
    ['pre', 'abcdef'],
    ['post', 'cbdafe'],
    ['breadth', 'aebdfc'],
  ])('in the order %s gives %s, as often as it is looped over', async (order, text) => {
    const steps = walkOf(sample(), childrenOf, { order });
    expect([names(await all(steps)), names(await all(steps))]).toEqual([text, text]);
  });

  test.each(ORDERS)('in the order %s gives steps that stay right', async (order) => {
    const { forest } = fc.letrec((tie) => ({
      forest: fc.array(fc.record({ children: fc.oneof(fc.constant([]), tie('forest')) }), {
        maxLength: 3,
      }),
    }));
    for (const roots of fc.sample(forest, { seed: 4, numRuns: 60 })) {
      const steps = await all(walkOf(roots, childrenOf, { order }));
      const plain = steps.map(({ value, key, depth, path }) => ({ value, key, depth, path }));
      expect(plain).toEqual(expected(roots, order));
      for (const { value, key, parent } of steps) {
        expect((parent?.value.children ?? roots)[key]).toBe(value);
        expect(!parent || steps.includes(parent)).toBe(true);
      }
    }
  });

  describe.each([
    ['pre', 'aef', 'abxef'],
    ['breadth', 'aef', 'aebdfx'],
  ])('in the order %s', (order, skipped, replaced) => {
    test('skip() leaves out the children, which are not asked for', async () => {
      const [seen, asked] = [[], []];
      const ask = (parent) => (asked.push(parent.name), parent.children);
      for await (const { value, skip } of walkOf(sample(), ask, { order })) {
        if (seen.push(value.name) === 1) skip();
      }
      expect([seen.join(''), asked.join('')]).toEqual([skipped, 'ef']);
    });

    test("a visitor may replace a node's children", async () => {
      const steps = [];
      for await (const step of walkOf(sample(), childrenOf, { order })) {
        if (steps.push(step) && step.value.name === 'b') step.value.children = [node('x')];
        if (order === 'pre' && step.value.name === 'x') step.parent.parent.skip();
      }
      expect(names(steps)).toBe(replaced);
    });
  });

  test('skip() is an error in post-order', async () => {
    const [first] = await all(walkOf(sample(), childrenOf, { order: 'post' }));
    expect(first.skip).toThrow(LogicException);
    expect(first.parent.skip).toThrow('too late');
  });

  describe.each(ORDERS)('in the order %s, every open source is closed', (order) => {
    function setUp(failAt) {
      const open = new Set();
      function* tracked(nodes) {
        open.add(nodes);
        try {
          yield* nodes;
        } finally {
          open.delete(nodes);
        }
      }
      const children = (parent) => {
        if (parent.name === failAt) throw new RangeError('No children');
        return tracked(parent.children);
      };
      return { open, steps: walkOf(tracked(sample()), children, { order }) };
    }

    test.each([...'abcdef'])('by a break at %s', async (name) => {
      const { open, steps } = setUp();
      for await (const { value } of steps) if (value.name === name) break;
      expect(open.size).toBe(0);
    });

    test.each([...'bce'])('by an error at %s', async (name) => {
      const { open, steps } = setUp(name);
      await expect(all(steps)).rejects.toThrow('No children');
      expect(open.size).toBe(0);
    });
  });

  test('a bad option is named at once', () => {
    expect(() => walkOf([], childrenOf, { order: 'in' })).toThrow(/'breadth', got "in"/);
    expect(() => walkOf([], childrenOf, 'post')).toThrow('Options must be an object');
  });
});

describe('walk', () => {
  test('is lazy, so it can go through a tree without end', () => {
    const steps = walk([1], (n) => [2 * n, 2 * n + 1], { order: 'breadth' });
    const values = Query.from(steps).map(({ value }) => value);
    expect(values.take(5).toArray()).toEqual([1, 2, 3, 4, 5]);
  });

  test('takes the keys of a Map or an iterator', () => {
    const data = { a: [7, new Map([['b', 8]])] };
    const paths = (steps) => Array.from(steps, ({ path }) => path.join('/'));
    const entries = (value) => (typeof value === 'object' ? new spl.ArrayIterator(value) : null);
    expect(paths(walk(new RecursiveArrayIterator(data)))).toEqual(['a', 'a/0', 'a/1', 'a/1/b']);
    expect(paths(walk(new Map(Object.entries(data)), entries)).at(-1)).toBe('a/1/b');
  });

  test.each(ORDERS)('goes 100,000 levels down in the order %s', (order) => {
    const steps = walk([0], (n) => (n < 100_000 ? [n + 1] : undefined), { order });
    expect(Query.from(steps).count()).toBe(100_001);
    expect(() => [...walk([0], (n) => [n], { order })]).toThrow(OverflowException);
  });

  test('names what is wrong with its arguments', () => {
    expect(() => walk(node('a'), childrenOf)).toThrow('as in [root]');
    expect(() => walkAsync('src', () => [])).toThrow('as in [root]');
    expect(() => walk(sample())).toThrow('childrenOf must be a function');
    expect(() => walk(new Set())).toThrow('A RecursiveIterator is required');
    expect(() => [...walk([1], () => 5)]).toThrow('What childrenOf gives must be iterable');
    expect(() => [...walk([1], async () => JSON.parse(''))]).toThrow('use walkAsync()');
  });

  test.each([
    ['twice', 'a.push(a, a); spl.walk([a], (n) => n, options)'],
    ['from many roots', 'a.push(a); spl.walk(Array(1000).fill(a), (n) => n, options)'],
    ['in new pairs', 'a.push(...Array(900).fill(a)); spl.walk([[0, a]], entries, options)'],
    ['in iterators', 'a.push(a, a); spl.walk(new spl.RecursiveArrayIterator(a), options)'],
    ['in wide iterators', 'a.push(...Array(900).fill(a)); spl.walk(new Tree(a), options)'],
  ])('ends within 400 MB on a tree that holds itself %s', (_, code) => {
    const [setUp, steps] = code.split('; ');
    const program = `const a = [], Tree = spl.RecursiveArrayIterator; ${setUp};
      const entries = ([, value]) => Object.entries(value);
      for (const options of [{ order: 'post' }, { order: 'breadth' }]) {
        try { for (const step of ${steps}); } catch (error) { console.log(error.name); }
      }`;
    const output = run(process.execPath, ['--max-old-space-size=400', ...script(program)]);
    expect(output).toBe('OverflowException\n'.repeat(2));
  });
});

describe('walkAsync', () => {
  test('reads async iterables, as roots and as children', async () => {
    async function* slowly(nodes) {
      for (const one of nodes) yield await one;
    }
    const steps = walkAsync(slowly(sample()), async (parent) => slowly(parent.children));
    expect(names(await all(steps))).toBe('abcdef');
  });

  test.each([(signal) => ({ signal }), (signal) => signal])(
    'is aborted while it waits, and closes a source that comes late (%#)',
    async (optionsOf) => {
      const controller = new AbortController();
      const closed = [];
      const source = (name) => ({
        next: async () => ({ value: name }),
        return: async () => closed.push(name),
        [Symbol.asyncIterator]() {
          return this;
        },
      });
      let give;
      const children = () => {
        setTimeout(() => controller.abort('enough'));
        return new Promise((resolve) => (give = resolve));
      };
      const steps = walkAsync(source('roots'), children, optionsOf(controller.signal));
      await expect(all(steps)).rejects.toBe('enough');
      give(source('late'));
      await new Promise((resolve) => setTimeout(resolve));
      expect([closed, getEventListeners(controller.signal, 'abort')]).toEqual([
        ['roots', 'late'],
        [],
      ]);
    },
  );

  test('gives nothing if its signal is aborted already', async () => {
    const steps = walkAsync(sample(), childrenOf, { signal: AbortSignal.abort('early') });
    await expect(steps[Symbol.asyncIterator]().next()).rejects.toBe('early');
  });
});
