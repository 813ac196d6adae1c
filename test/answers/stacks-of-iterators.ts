import { below, rewrite, right, wrong } from '../support/answers.js';

const STACK = 'new LimitIterator(new Changes(readings), (number - 1) * size, size)';

export default [
  right(
    'a symbol for nothing yet',
    rewrite(`class Changes extends FilterIterator {
      last = Symbol();
      rewind() { this.last = Symbol(); super.rewind(); }
      accept() {
        if (this.current() === this.last) return false;
        this.last = this.current();
        return true;
      }
    }`),
  ),
  right(
    'a generator',
    rewrite(`function* page(readings, number, size) {
      let count = 0;
      for (const change of new Changes(readings)) {
        if (++count > (number - 1) * size) yield change;
        if (count === number * size) return;
      }
    }`),
  ),
  right(
    'a query',
    ['FilterIterator, LimitIterator', 'FilterIterator, Query'],
    [STACK, 'Query.from(new Changes(readings)).drop((number - 1) * size).take(size)'],
  ),
  wrong('compares loosely', 'differs', ['!== this.#previous', '!= this.#previous']),
  wrong(
    'drops every repeat',
    'differs',
    rewrite(`class Changes extends FilterIterator {
      seen = new Set();
      rewind() { this.seen.clear(); super.rewind(); }
      accept() { return !this.seen.has(this.current()) && !!this.seen.add(this.current()); }
    }`),
  ),
  wrong(
    'shares what it remembers',
    'differs',
    ['!== this.#previous', '!== previous'],
    ['this.#previous =', 'previous ='],
    below('let previous;'),
  ),
  wrong('undefined for nothing yet', 'the first element', ['this.#isFirst || ', '']),
  wrong('never forgets', 'second loop', ['    this.#isFirst = true;\n', '']),
  wrong('forgets too late', 'second loop', [
    /this.#isFirst = true;\n *super.rewind\(\);/,
    'super.rewind(); this.#isFirst = true;',
  ]),
  wrong('counts pages from 0', 'one page', ['(number - 1)', 'number']),
  wrong('the layers the other way round', 'one page', [
    STACK,
    'new Changes(new LimitIterator(readings, (number - 1) * size, size))',
  ]),
  wrong('makes an array', 'lazy', [
    STACK,
    '[...new Changes(readings)].slice((number - 1) * size, number * size)',
  ]),
  wrong('reads the page at once', 'lazy', [STACK, `[...${STACK}]`]),
  wrong(
    'looks for one change more',
    'lazy',
    rewrite(`function* page(readings, number, size) {
      let count = 0;
      for (const change of new Changes(readings)) {
        if (count === number * size) return;
        if (++count > (number - 1) * size) yield change;
      }
    }`),
  ),
  wrong('takes the key 0 for the start', 'afresh', ['this.#isFirst ||', 'this.key() === 0 ||']),
  wrong('compares with Object.is', 'differs', [
    'this.current() !== this.#previous',
    '!Object.is(this.current(), this.#previous)',
  ]),
];
