// A sensor sends the same reading many times over, and you want only the
// changes.
//
// - Changes is a FilterIterator that passes the first element, whatever its
//   value or key. After that, it passes each element that is not === to the one
//   just before it. So 5, 5, 7, 5 becomes 5, 7, 5.
// - A second loop over a Changes starts afresh, even if the first was left
//   early.
// - page(readings, number, size) returns something to loop over, which gives
//   one page of the changes. Pages count from 1, and each has size changes,
//   until those run out. You may assume that both numbers are at least 1.
// - page is lazy. Given a generator, which may be endless, it reads nothing
//   until the loop begins, and never reads beyond the change that the loop is
//   given.
//
// You may import whatever you need from 'spl-ts'.

import { FilterIterator } from 'spl-ts';

export class Changes<T> extends FilterIterator<T> {
  accept(): boolean {
    return true; // Your code goes here.
  }
}

export function page<T>(
  _readings: Iterable<T>,
  _number: number,
  _size: number,
): Iterable<T> {
  return []; // Your code goes here.
}
