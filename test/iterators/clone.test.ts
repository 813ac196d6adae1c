import * as spl from 'spl-ts';
import { expect, test } from 'vitest';

class Letters extends spl.AbstractIterator {
  at = 0;
  constructor({ text }) {
    super();
    this.text = text;
  }
  rewind() {
    this.at = 0;
  }
  valid() {
    return this.at < this.text.length;
  }
  current() {
    return this.text[this.at];
  }
  key() {
    return this.at;
  }
  next() {
    this.at++;
  }
}

class Secretive extends spl.AbstractIterator {
  #at = 0;
  static copyPlace = (from, to) => Object.assign(to, { jumped: (to.#at = from.#at) });
  rewind() {}
  valid() {
    return true;
  }
  current() {
    return this.#at * 10;
  }
  key() {
    return this.#at;
  }
  next() {
    this.#at++;
  }
}

class Careful extends Secretive {
  clone() {
    return Secretive.copyPlace(this, super.clone());
  }
}

class Countdown extends spl.CounterIterator {
  constructor(from) {
    super(from, 0);
  }
}

test.each([
  [new Letters({ text: 'abc' }), 'b', 'c'],
  [new Careful(), 10, 20],
  [new spl.CounterIterator(0, 9, 3), 3, 6],
  [new Countdown(5), 4, 3],
  [new spl.CallbackGeneratorIterator((n) => -n), -1, -2],
])('a clone starts where the iterator is, and moves by itself: %#', (iterator, second, third) => {
  iterator.next();
  const copy = iterator.clone();
  copy.next();
  expect([copy.constructor, iterator.current(), copy.current()]).toEqual([
    iterator.constructor,
    second,
    third,
  ]);
});

test('a copy that would lose its #private place is refused', () => {
  const iterator = new Secretive();
  iterator.next();
  expect(() => iterator.clone()).toThrow('override clone()');
});

test("a MultipleIterator's clone has its own list of sources", () => {
  const rows = new spl.MultipleIterator(0).attachIterator([1]);
  const copy = rows.clone().attachIterator([2, 3]);
  expect([rows.countIterators(), [...copy]]).toEqual([
    1,
    [
      [1, 2],
      [undefined, 3],
    ],
  ]);
});
