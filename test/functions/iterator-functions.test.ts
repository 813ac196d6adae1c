import {
  ArrayIterator,
  iteratorApply,
  iteratorCount,
  iteratorToArray,
  iteratorToMap,
} from 'spl-ts';
import { expect, test } from 'vitest';
import { php } from '../php/php.js';
import { tracked } from '../support/sources.js';

test('the functions call an iterator as PHP does', async () => {
  const expected = await php(`
    $it = new class([5, 6]) extends ArrayIterator {
      function current(): mixed { Log::add('current'); return parent::current(); }
      function key(): string|int|null { Log::add('key'); return parent::key(); }
      function next(): void { Log::add('next'); parent::next(); }
    };
    return [
      iterator_to_array($it, false), Log::take(), iterator_to_array($it), Log::take(),
      iterator_count($it), Log::take(), iterator_apply($it, fn($n) => $n, [0]), Log::take(),
    ];`);

  const log = [];
  const take = () => log.splice(0).join(' ');
  const it = new ArrayIterator([5, 6]);
  for (const name of ['current', 'key', 'next']) {
    it[name] = () => (log.push(name), ArrayIterator.prototype[name].call(it));
  }
  expect([
    ...[iteratorToArray(it), take(), [...iteratorToMap(it).values()], take()],
    ...[iteratorCount(it), take(), iteratorApply(it, (n) => n, [0]), take()],
  ]).toEqual(expected);
});

test('iteratorApply closes a source that it leaves early', () => {
  const source = tracked();
  expect([iteratorApply(source, () => source.pulls < 3), source.closes]).toEqual([3, 1]);
});

test('iteratorApply calls an async callback for every element', () => {
  let calls = 0;
  expect([iteratorApply([1, 2], async () => void calls++), calls]).toEqual([2, 2]);
});
