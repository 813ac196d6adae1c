import { right, wrong } from '../support/answers.js';

export default [
  right('cross products', [
    /this.top === other.*/,
    'this.top * other.bottom === other.top * this.bottom;',
  ]),
  right(
    'getters in place of a freeze',
    [
      /readonly top.*\n.*/,
      '#top; #bottom; get top() { return this.#top; } get bottom() { return this.#bottom; }',
    ],
    ['this.top = ', 'this.#top = '],
    ['this.bottom = ', 'this.#bottom = '],
    ['Object.freeze(this);', ''],
  ),
  wrong('only halves', 'lowest terms', ['gcd(top, bottom)', 'gcd(gcd(top, bottom), 2)']),
  wrong('a plain Error', 'RangeError', ['new RangeError', 'new Error']),
  wrong('lets 0/0 by', 'RangeError', ['bottom === 0', 'top / bottom === Infinity']),
  wrong('compares the tops', 'by value', [' && this.bottom === other.bottom', '']),
  wrong('adds the tops', 'the sum', ['other.top * this.bottom', 'other.top']),
  wrong('only readonly', 'cannot be changed', ['Object.freeze(this);', '']),
  wrong(
    'getters over private fields',
    'cannot be changed',
    [/readonly top.*\n.*/, 'get top() { return this.a; } get bottom() { return this.b; }'],
    ['this.top = ', 'this.a = '],
    ['this.bottom = ', 'this.b = '],
    ['Object.freeze(this);', ''],
  ),
  wrong('equal when nearly equal', 'by value', [
    /this.top === other.top.*/,
    'Math.abs(this.top / this.bottom - other.top / other.bottom) < 1e-9;',
  ]),
];
