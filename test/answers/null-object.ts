import { below, right, wrong } from '../support/answers.js';

export default [
  right('a field and ??', [
    'readonly cache: Cache = new NoCache(),\n  ) {}',
    'cache) { this.cache = cache ?? new NoCache(); }',
  ]),
  right(
    'one frozen NoCache',
    ['= new NoCache()', '= NONE'],
    below('const NONE = Object.freeze(new NoCache());'),
  ),
  right('a getter', [
    'readonly cache: Cache = new NoCache(),\n  ) {}',
    'cache = new NoCache()) { this.#cache = cache; } #cache; get cache() { return this.#cache; }',
  ]),
  wrong('answers with ""', 'remembers nothing', ['return undefined', "return ''"]),
  wrong('stores nothing', 'stores the answer', ['this.cache.set(word, answer);', '']),
  wrong('an empty answer is a miss', 'if there is one', ['cached !== undefined', 'cached']),
  wrong(
    'counts for itself',
    'known()',
    ['const answer', 'this.count = this.known() + 1; const answer'],
    ['this.cache.words().length', 'this.count ?? 0'],
  ),
  wrong('asks for the class', 'Neither method', [
    'this.cache.words()',
    'this.cache instanceof NoCache ? 0 : this.cache.words()',
  ]),
  wrong('asks whether there is one', 'Neither method', [
    'this.cache.words().length',
    'this.cache?.words().length ?? 0',
  ]),
];
