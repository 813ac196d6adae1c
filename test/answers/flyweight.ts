import { below, rewrite, right, wrong } from '../support/answers.js';

export default [
  right('a key of JSON', ['`${year} ${title}`', 'JSON.stringify([title, year])']),
  right(
    'getters in place of a freeze',
    rewrite(`class Edition {
      #title; #year;
      constructor(title, year) { this.#title = title; this.#year = year; }
      get title() { return this.#title; }
      get year() { return this.#year; }
      label = (barcode) => barcode + ': ' + this.#title + ' (' + this.#year + ')';
    }`),
  ),
  wrong(
    'only the catalogue freezes',
    'cannot be changed',
    ['Object.freeze(this);', ''],
    ['return edition', 'return Object.freeze(edition)'],
  ),
  wrong('remembers the last', 'same object', [
    'this.#editions.set',
    'this.#editions.clear(); this.#editions.set',
  ]),
  wrong('a key with no separator', 'another edition', ['${year} ${title}', '${title}${year}']),
  wrong(
    'one map for all',
    'size is',
    ['= new Map<string, Edition>()', '= shared'],
    below('const shared = new Map();'),
  ),
  wrong('the copy writes the label', 'asks its edition', [
    'this.edition.label(this.barcode)',
    '`${this.barcode}: ${this.edition.title} (${this.edition.year})`',
  ]),
];
