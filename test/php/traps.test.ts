// Each test shows what PHP does, then what the library does instead.
import * as spl from 'spl-ts';
import { expect, test } from 'vitest';
import { generate, tracked } from '../support/sources.js';
import { php } from './php.js';

const thrownBy = async (code) => (await php(`return outcome(function () { ${code} });`))?.throws;
const leaves = (...args) => [
  ...new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator(...args)),
];

test('1: a loop does not empty a heap', async () => {
  expect(
    await php('$h = new SplMinHeap; $h->insert(2); $h->insert(1); return [[...$h], [...$h]];'),
  ).toEqual([[1, 2], []]);

  const heap = new spl.SplMinHeap([2, 1]);
  expect([
    [...heap],
    [...heap],
    spl.iteratorToArray(heap),
    [...new spl.LimitIterator(heap)],
  ]).toEqual(Array(4).fill([1, 2]));
  expect(() => {
    for (const value of heap) heap.insert(value + 10);
  }).toThrow(/drain\(\)/);

  const drained = [];
  for (const value of heap.drain()) if (drained.push(value) === 1) heap.insert(5);
  expect([drained, heap.size]).toEqual([[1, 2, 5, 11], 0]);
});

test('2: nested loops over a storage each have a position', async () => {
  const program = `$s = new SplObjectStorage; $s[new stdClass] = 'a'; $s[new stdClass] = 'b';
    $n = 0; foreach ($s as $x) foreach ($s as $y) $n++; return $n;`;
  expect(await php(program)).toBe(2);

  const storage = new spl.SplObjectStorage().set({}, 'a').set({}, 'b');
  const seen = [];
  for (const outer of storage) {
    for (const inner of storage)
      seen.push(storage.get(outer) + storage.get(inner) + storage.getInfo());
    seen.push(storage.getInfo());
  }
  expect(seen).toEqual(['aaa', 'abb', 'a', 'baa', 'bbb', 'b']);
});

test.each([
  ['SplDoublyLinkedList', 'foreach ([1, 2, 3, 4] as $n) $c[] = $n;', [0, 0, 0, 0, 0]],
  ['ArrayObject', 'foreach ([1, 2, 3, 4] as $n) $c[] = $n;', [0, 1, 2, 3, 4]],
  ['ArrayIterator', 'foreach ([1, 2, 3, 4] as $n) $c[] = $n;', [0, 1, 2, 3, 4]],
])('3: removing the current element from a %s skips nothing', async (type, fill, keys) => {
  const program = `$c = new ${type}; ${fill} $seen = [];
    outcome(function () use ($c, &$seen) { foreach ($c as $k => $v) { $seen[] = $v; unset($c[$k]); } });
    return $seen;`;
  expect((await php(program)).length).toBeLessThan(4);

  const container = new spl[type]([1, 2, 3, 4]);
  const seen = [];
  for (const [key, value] of container.entries()) {
    seen.push([key, value]);
    container.offsetUnset(key);
    if (value === 4) container.offsetSet(undefined, 5);
  }
  expect([seen, container.size]).toEqual([keys.map((key, i) => [key, i + 1]), 0]);
});

test('3: detaching the current object skips nothing', async () => {
  const program = `$s = new SplObjectStorage; foreach ([1, 2, 3, 4] as $n) $s[new Token($n)] = null;
    $seen = []; foreach ($s as $o) { $seen[] = $o->id; unset($s[$o]); } return $seen;`;
  expect((await php(program)).length).toBeLessThan(4);

  const storage = new spl.SplObjectStorage();
  for (const id of [1, 2, 3, 4]) storage.attach({ id });
  const seen = [];
  for (const [key, object] of storage.entries()) {
    seen.push([key, object.id]);
    storage.detach(object);
    if (object.id === 4) storage.attach({ id: 5 });
  }
  expect(seen).toEqual([1, 2, 3, 4, 5].map((id) => [0, id]));
});

test.each([
  [0, 0],
  [5, -1],
])('4: a window at %i of %i elements is empty', async (offset, limit) => {
  expect(
    await thrownBy(`[...new LimitIterator(new ArrayIterator([1, 2]), ${offset}, ${limit})];`),
  ).toBe('OutOfBoundsException');

  for (const source of [[1, 2], new spl.ArrayIterator([1, 2]), generate(1, 2)]) {
    const window = new spl.LimitIterator(source, offset, limit);
    expect([...window]).toEqual([]);
    window.next();
    expect(window.valid()).toBe(false);
  }
  const window = new spl.LimitIterator(new spl.ArrayIterator([1, 2]), offset, limit);
  expect(() => window.seek(5)).toThrow(spl.OutOfBoundsException);
});

test('5: a limit of three pulls three', async () => {
  const program = `$pulls = 0; $g = (function () use (&$pulls) { while (true) yield ++$pulls; })();
    [...new LimitIterator($g, 0, 3)]; return $pulls;`;
  expect(await php(program)).toBe(4);

  for (const wrap of [
    (source) => source,
    (source) => new spl.CallbackFilterIterator(source, (n) => n < 4),
  ]) {
    const source = tracked();
    expect([...new spl.LimitIterator(wrap(source), 0, 3)]).toEqual([1, 2, 3]);
    expect([source.pulls, source.closes]).toEqual([3, 1]);
  }
});

test('6: an empty generator among the parts is skipped', async () => {
  const program = `$a = new AppendIterator; $a->append((function () { yield from []; })());
    $a->append(new ArrayIterator([1])); [...$a];`;
  expect(await thrownBy(program)).toBe('Exception');

  const all = new spl.AppendIterator();
  for (const part of [generate(), [1], generate(), generate(2), generate()]) all.append(part);
  expect([...all]).toEqual([1, 2]);
});

test('7: objects with no string form can be cached', async () => {
  expect(await thrownBy('[...new CachingIterator(new ArrayIterator([new stdClass]))];')).toBe(
    'Error',
  );

  const failing = {
    toString() {
      throw new spl.DomainException();
    },
  };
  const objects = [{}, Object.create(null), failing];
  const caching = new spl.CachingIterator(objects);
  expect([...caching]).toEqual(objects);
  for (const object of caching) {
    expect(() => caching.toString()).toThrow(object === failing ? spl.DomainException : TypeError);
  }
});

test('8: an instance of a class is a leaf', async () => {
  const program = `$tree = new RecursiveArrayIterator([1, new DateTime, 2]);
    [...new RecursiveIteratorIterator($tree)];`;
  expect(await thrownBy(program)).toBe('InvalidArgumentException');

  const date = new Date();
  expect(leaves([1, date, [date, new Map([['a', { b: 2 }]])]])).toEqual([1, date, date, 2]);
  expect(leaves([[{ b: 2 }], [{ b: 3 }]], spl.RecursiveArrayIterator.CHILD_ARRAYS_ONLY)).toEqual([
    { b: 2 },
    { b: 3 },
  ]);
});

test('9: a structure that contains itself overflows cleanly', async () => {
  // Left alone, PHP goes on until its memory runs out.
  const program = `$a = [1]; $a[] = &$a; $walk = new RecursiveIteratorIterator(new RecursiveArrayIterator($a));
    foreach ($walk as $v) if ($walk->getDepth() > 100001) return $walk->getDepth();`;
  expect(await php(program)).toBe(100_002);

  const cyclic = [1];
  cyclic.push(cyclic);
  const tree = () => new spl.RecursiveArrayIterator(cyclic);
  for (const walk of [
    new spl.RecursiveIteratorIterator(tree()),
    new spl.RecursiveIteratorIterator(tree(), 2, spl.RecursiveIteratorIterator.CATCH_GET_CHILD),
    new spl.RecursiveTreeIterator(tree()),
  ]) {
    expect(() => void [...walk]).toThrow(spl.OverflowException);
  }

  let deep = ['bottom'];
  for (let level = 0; level < 100_000; level++) deep = [deep];
  expect(leaves(deep)).toEqual(['bottom']);
});
