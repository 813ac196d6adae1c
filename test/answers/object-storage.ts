import { below, right, wrong } from '../support/answers.js';

const STORAGE = 'new SplObjectStorage<Copy, string>()';
const HASH = '`${aisle},${shelf}`';

export default [
  right('a Map', [STORAGE, 'new Map()'], ['[...this.#readers]', '[...this.#readers.keys()]']),
  right(
    "PHP's names, and another error",
    ['.set(copy', '.attach(copy'],
    ['.delete(copy', '.detach(copy'],
    [/new Error.*/, "new RangeError('Taken');"],
  ),
  right('a hash in JSON', [HASH, 'JSON.stringify([shelf, aisle])']),
  wrong('goes by the title', 'that very copy', [
    STORAGE,
    'new (class extends SplObjectStorage { getHash(copy) { return copy.title; } })()',
  ]),
  wrong('throws for a copy on the shelf', 'that very copy', ['.get(copy', '.offsetGet(copy']),
  wrong('lends twice', 'on loan', [/if \(this.#readers.has.*/, '']),
  wrong('throws after the change', 'on loan', [
    /if \(this.#readers.has.*\n.*/,
    "const had = this.#readers.has(copy); this.#readers.set(copy, reader); if (had) throw new Error('Taken');",
  ]),
  wrong('only blanks the reader', 'giveBack', ['.delete(copy)', '.set(copy, undefined)']),
  wrong('hands out lookalikes', 'oldest loan', [
    '=== reader)',
    '=== reader).map((c) => ({ ...c }))',
  ]),
  wrong('newest first', 'oldest loan', ['=== reader)', '=== reader).reverse()']),
  wrong('writes on the copy', 'writes nothing', [
    '.set(copy, reader);',
    '.set(copy, reader); copy.reader = reader;',
  ]),
  wrong(
    'shares its records',
    'own records',
    [STORAGE, 'ALL'],
    below('const ALL = new SplObjectStorage();'),
  ),
  wrong(
    'hashes the whole object',
    'are the same',
    ['{ aisle, shelf }: Place', 'place'],
    [HASH, 'JSON.stringify(place)'],
  ),
  wrong('no separator', 'are different', [HASH, '`${aisle}${shelf}`']),
  wrong('room for 100 shelves', 'are different', [HASH, 'String(100 * aisle + shelf)']),
];
