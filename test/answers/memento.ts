import { below, right, wrong } from '../support/answers.js';

export default [
  right(
    'a class with a #field',
    [
      /const memento = {};[^]*return memento;/,
      'return new Snapshot({ items: [...this.#items], discount: this.#discount });',
    ],
    ['this.#saved.get(memento)', 'memento.state'],
    below(
      'class Snapshot { #state; constructor(state) { this.#state = state; } get state() { return this.#state; } }',
    ),
  ),
  right(
    'a closure',
    ['const memento = {}', 'const memento = { read: () => state }'],
    ['this.#saved.get(memento)', 'memento.read()'],
  ),
  wrong('saves the array itself', 'brings back', ['[...this.#items]', 'this.#items']),
  wrong('skips a discount of 0', 'brings back', [
    '= state.discount',
    '= state.discount || this.#discount',
  ]),
  wrong('a field', 'no public fields', ['return memento', 'memento.state = state; return memento']),
  wrong('is a Map', 'no public fields', [
    'const memento = {}',
    "const memento = new Map([['discount', this.#discount]])",
  ]),
  wrong('restores the array itself', 'number of times', ['[...state.items]', 'state.items']),
  wrong(
    'shares one Map',
    'any order',
    [
      /const state = { items.*/,
      "const state = (this.map ??= new Map()).set('items', [...this.#items]).set('discount', this.#discount);",
    ],
    ['state.items', "state.get('items')"],
    ['state.discount', "state.get('discount')"],
  ),
  wrong('saves only a length', 'any order', [
    '[...state.items]',
    'this.#items.slice(0, state.items.length)',
  ]),
  wrong('always restores', 'returns true', ['return true', 'target.restore(before); return true']),
  wrong('saves too late', 'returns false', ['restore(before)', 'restore(target.save())']),
];
