import { SplFixedArray } from 'spl-ts';
import { expect, test } from 'vitest';

test('a loop sees writes and changes of size, and gives undefined for an empty slot', () => {
  const array = SplFixedArray.fromArray([1, 2]);
  const seen = [];
  for (const value of array) {
    if (seen.push(value) === 1) array.set(1, 'new').setSize(5);
    if (seen.length === 3) array.setSize(4);
  }
  expect(seen).toEqual([1, 'new', undefined, undefined]);
});

test.each([
  ['ran out', (loop) => expect([...loop]).toEqual([1, 2])],
  ['was closed', (loop) => expect(loop.return(7)).toEqual({ value: 7, done: true })],
  ['was thrown into', (loop) => expect(() => loop.throw(new Error('stop'))).toThrow('stop')],
])('a loop that %s stays over, even if the array grows', (_, end) => {
  const array = SplFixedArray.fromArray([1, 2]);
  const loop = array.values();
  end(loop);
  array.setSize(9);
  expect(loop.next()).toEqual({ value: undefined, done: true });
});

test('a loop honours an override of getIterator() or of current()', () => {
  class Replaced extends SplFixedArray {
    getIterator() {
      return SplFixedArray.fromArray(['other']).getIterator();
    }
  }
  class Defaulted extends SplFixedArray {
    current() {
      return super.current() ?? 0;
    }
  }
  expect([[...new Replaced(2)], [...new Defaulted(2)]]).toEqual([['other'], [0, 0]]);
});
