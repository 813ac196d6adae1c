import { rewrite, right, wrong } from '../support/answers.js';

/** A shortlist that keeps an array named `kept`. */
const withArray = (add, items = 'return [...this.kept];') =>
  rewrite(`class Shortlist {
    kept = [];
    constructor(private k, private compare) {}
    add(item) { ${add} }
    items() { ${items} }
  }`);

const BINARY_INSERTION = `let [low, high] = [0, this.kept.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (this.compare(this.kept[middle], item) <= 0) low = middle + 1;
    else high = middle;
  }
  this.kept.splice(low, 0, item);
  if (this.kept.length > this.k) this.kept.pop();`;

export default [
  right(
    'looks down at the children',
    rewrite(`function isMinHeap(a) {
      return !a.some((parent, i) => a[2 * i + 1] < parent || a[2 * i + 2] < parent);
    }`),
  ),
  right(
    'a reversed min heap that looks at the top first',
    [/SplMaxHeap }/, 'SplMinHeap }'],
    ['new SplMaxHeap<T>([], compare)', 'new SplMinHeap([], (a, b) => compare(b, a))'],
    [
      'this.#kept.insert(item);',
      `if (this.k === 0) return;
      if (this.#kept.size === this.k && this.compare(item, this.#kept.top()) >= 0) return;
      this.#kept.insert(item);`,
    ],
  ),
  right('drains a clone', ['[...this.#kept]', '[...this.#kept.clone().drain()]']),
  right('a sorted array with binary search', withArray(BINARY_INSERTION)),
  wrong('asks for a sorted array', 'no child', ['Math.floor((i - 1) / 2)', 'i - 1']),
  wrong('counts from 1', 'no child', ['(i - 1) / 2', 'i / 2']),
  wrong('refuses ties', 'no child', ['<= number', '< number']),
  wrong('compares with the top only', 'no child', ['Math.floor((i - 1) / 2)', '0']),
  wrong('sorts the array', 'does not change', ['numbers.every', 'numbers.sort().every']),
  wrong('keeps the greatest', 'the k least items', ['[], compare', '[], (a, b) => compare(b, a)']),
  wrong('gives the greatest first', 'the k least items', ['.reverse()', '']),
  wrong('extracts before it inserts', 'the k least items', [
    /this.#kept.insert.*\n.*/,
    'if (this.#kept.size === this.k) this.#kept.extract(); this.#kept.insert(item);',
  ]),
  wrong('ignores the comparator', 'own comparator', ['[], compare', '']),
  wrong('drains the heap', 'new array', ['[...this.#kept]', '[...this.#kept.drain()]']),
  wrong('hands out its own array', 'new array', withArray(BINARY_INSERTION, 'return this.kept;')),
  wrong(
    'keeps everything',
    'forgets',
    [/if \(this.#kept.size.*/, ''],
    ['.reverse()', '.reverse().slice(0, this.k)'],
  ),
  wrong(
    'sorts at every add',
    'at most 50',
    withArray('this.kept = [...this.kept, item].sort(this.compare).slice(0, this.k);'),
  ),
  wrong(
    'forgets only in items()',
    'forgets',
    rewrite(`class Shortlist {
  kept = [];
  constructor(k, compare) { this.k = k; this.compare = compare; }
  add(item) { this.kept.push(item); }
  items() { return [...(this.kept = this.kept.sort(this.compare).slice(0, this.k))]; }
}`),
  ),
];
