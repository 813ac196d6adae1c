import * as spl from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { php } from '../php/php.js';
import { generate, tracked } from '../support/sources.js';

/** Leaves a loop on its second element, and gives what moving on by hand then finds. */
function restOf(wrapper, meanwhile = () => {}) {
  let count = 0;
  for (const _ of wrapper) if (++count === 2) break;
  meanwhile();
  const rest = [];
  for (wrapper.next(); wrapper.valid(); wrapper.next()) rest.push(wrapper.current());
  return rest;
}

const items = () => [[1], [2], [3], [4]];

const sources = Object.entries({
  array: items,
  Set: () => new Set(items()),
  Map: () => new Map(items().entries()),
  SplQueue: () => new spl.SplQueue(items()),
  SplStack: () => new spl.SplStack(items().reverse()),
  SplMinHeap: () => new spl.SplMinHeap(items()),
  SplPriorityQueue: () => new spl.SplPriorityQueue(items().map((item, i) => [item, -i])),
  SplFixedArray: () => spl.SplFixedArray.fromArray(items()),
  SplObjectStorage: () => new spl.SplObjectStorage(items()),
  ArrayObject: () => new spl.ArrayObject(items()),
});

describe.each(
  Object.entries({
    IteratorIterator: (source) => new spl.IteratorIterator(source),
    CallbackFilterIterator: (source) => new spl.CallbackFilterIterator(source, () => true),
    LimitIterator: (source) => new spl.LimitIterator(source, 0, 9),
    CachingIterator: (source) => new spl.CachingIterator(source),
    LookaheadIterator: (source) => new spl.LookaheadIterator(source),
    MapIterator: (source) => new spl.MapIterator(source, (value) => value),
    MultipleIterator: (source) =>
      new spl.MapIterator(new spl.MultipleIterator().attachIterator(source), ([value]) => value),
    AppendIterator(source) {
      const all = new spl.AppendIterator();
      all.append(source);
      return all;
    },
  }),
)('after a break, %s', (_, wrap) => {
  test.each(sources)('goes on over %s', (_, make) => {
    expect(restOf(wrap(make()))).toEqual([[3], [4]]);
  });

  test.each([
    ['a generator', () => generate(1, 2, 3, 4)],
    ['a generator function', () => () => generate(1, 2, 3, 4)],
    ['a query', () => spl.Query.from([1, 2, 3, 4])],
  ])('says that %s was closed', (_, make) => {
    expect(() => restOf(wrap(make()))).toThrow(spl.LogicException);
    expect(() => restOf(wrap(make()))).toThrow('NoRewindIterator');
  });

  test('goes on over a shielded generator', () => {
    expect(restOf(wrap(new spl.NoRewindIterator(generate(1, 2, 3, 4))))).toEqual([3, 4]);
  });
});

test('a closed generator is still on the element at which the loop was left', () => {
  const source = tracked();
  const iterator = spl.toIterator(source);
  const [, second] = iterator;
  expect([second, iterator.valid(), iterator.current(), source.closes]).toEqual([2, true, 2, 1]);
});

test('a limit that has run out stays at its end, though its generator is closed', () => {
  const limit = new spl.LimitIterator(tracked(), 0, 2);
  expect([[...limit], limit.next(), limit.valid()]).toEqual([[1, 2], undefined, false]);
});

test('a wrapper keeps its place in a queue that changes after the break, as in PHP', async () => {
  const changes = [['push', 9], ['shift'], ['unshift', 9], ['pop'], ['add', 1, 9], ['add', 2, 9]];
  const there = await php(
    `return array_map(function ($change) {
      $queue = new SplQueue;
      foreach ([1, 2, 3, 4] as $n) $queue[] = $n;
      $wrapper = new IteratorIterator($queue);
      foreach ($wrapper as $n) if ($n === 2) break;
      $queue->{$change[0]}(...array_slice($change, 1));
      for ($rest = [], $wrapper->next(); $wrapper->valid(); $wrapper->next()) $rest[] = $wrapper->current();
      return $rest;
    }, $input);`,
    changes,
  );
  const here = changes.map(([method, ...args]) => {
    const queue = new spl.SplQueue([1, 2, 3, 4]);
    return restOf(new spl.IteratorIterator(queue), () => queue[method](...args));
  });
  expect(here).toEqual(there);
});
