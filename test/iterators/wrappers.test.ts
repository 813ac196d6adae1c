import * as spl from 'spl-ts';
import { expect, test } from 'vitest';

test.each([/a/g, /a/y])('%s carries no state between elements', (pattern) => {
  pattern.lastIndex = 1;
  expect([[...new spl.RegexIterator(['a', 'a', 'a'], pattern)].length, pattern.lastIndex]).toEqual([
    3, 1,
  ]);
});

test('named groups can be read and used in a replacement', () => {
  const [groups] = new spl.RegexIterator(['a1'], /(?<digit>\d)/, spl.RegexIterator.GET_MATCH);
  const replaced = new spl.RegexIterator(['a1b2'], /(?<digit>\d)/, spl.RegexIterator.REPLACE);
  replaced.replacement = '[$<digit>$&]';
  expect([groups.groups, [...replaced]]).toEqual([{ digit: '1' }, ['a[11]b[22]']]);
});

test.each([
  [() => new spl.LimitIterator([], -1), spl.ValueError, '-1'],
  [() => new spl.LimitIterator([], 0, -2), spl.ValueError, '-2'],
  [() => new spl.LimitIterator([], 0.5), TypeError, '0.5'],
  [() => new spl.CachingIterator([], 32), spl.ValueError, '32'],
  [() => new spl.RegexIterator([], '/a/'), TypeError, '/a/'],
  [() => new spl.RegexIterator([], /a/, 5), spl.ValueError, '5'],
  [() => new spl.CallbackFilterIterator([], 'odd'), TypeError, 'odd'],
  [() => new spl.MultipleIterator(4), spl.ValueError, '4'],
  [() => new spl.AppendIterator().append(7), TypeError, '7'],
  [
    () => new spl.ArrayIterator([1]).seek(5),
    spl.OutOfBoundsException,
    '5 is out of range (0 to 0)',
  ],
  [
    () => new spl.RecursiveIteratorIterator(new spl.ArrayIterator()),
    spl.InvalidArgumentException,
    'ArrayIterator',
  ],
  [() => new spl.ParentIterator([1]), TypeError, 'RecursiveArrayIterator'],
])('%s fails clearly', (build, Failure, text) => {
  expect(build).toThrow(Failure);
  expect(build).toThrow(text);
});

test('a failed seek leaves the cursor where it was', () => {
  const window = new spl.LimitIterator(new spl.ArrayIterator(['a', 'b']));
  window.seek(1);
  expect(() => window.seek(9)).toThrow(spl.OutOfBoundsException);
  expect([window.current(), window.getInnerIterator().current()]).toEqual(['b', 'b']);
});

test('a loop moves the cursor of every layer', () => {
  const source = new spl.ArrayIterator([1, 2, 3, 4, 5]);
  const odd = new spl.CallbackFilterIterator(source, (n) => n % 2);
  const window = new spl.LimitIterator(odd, 0, 3);
  const states = Array.from(window, () => [window.getPosition(), odd.key(), source.current()]);
  expect(states).toEqual([
    [0, 0, 1],
    [1, 2, 3],
    [2, 4, 5],
  ]);
});

test('an override set on an instance is honoured', () => {
  const filter = new spl.CallbackFilterIterator([1, 2, 3, 4], () => true);
  filter.accept = () => filter.current() % 2 === 1;
  expect([...new spl.LimitIterator(filter)]).toEqual([1, 3]);
});

test('MultipleIterator takes the same array twice, and any info as a key', () => {
  const items = [1, 2];
  const rows = new spl.MultipleIterator(3)
    .attachIterator(items, 'a')
    .attachIterator(items, '__proto__');
  expect(JSON.stringify([...rows])).toBe('[{"a":1,"__proto__":1},{"a":2,"__proto__":2}]');
  rows.detachIterator(items);
  expect([rows.containsIterator(items), rows.countIterators()]).toEqual([false, 0]);
});

test('a promise from a filter is refused, unless it is the element itself', () => {
  const odd = (n) => (n === 1 ? true : Promise.resolve(false));
  class Later extends spl.FilterIterator {
    accept() {
      return odd(this.current());
    }
  }
  for (const numbers of [[2], [1, 2], new spl.LimitIterator([1, 2])]) {
    expect(() => [...new spl.CallbackFilterIterator(numbers, odd)]).toThrow('synchronous filter');
    expect(() => [...new Later(numbers)]).toThrow(TypeError);
  }
  const promises = [Promise.resolve(), undefined, Promise.resolve()];
  expect([...new spl.CallbackFilterIterator(promises, (one) => one)]).toHaveLength(2);
});
