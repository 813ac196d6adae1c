import * as phpSerialize from 'php-serialize';
import { serialize, unserialize } from '../../dist/node/index.js';
import { randomIntegers } from '../input.js';

/** Ten values a record, as `[name, value]` pairs: `size` values in all. */
const records = (size) =>
  randomIntegers(size / 10, 1e6).map((n, id) => [
    ['id', id],
    ['name', n % 10 ? `Customer ${n}` : `Zoë ${n}`],
    ['email', `user${n}@example.com`],
    ['balance', n + 0.25],
    ['active', n % 2 === 0],
    ['note', null],
    ['tags', ['new', `group-${n % 7}`]],
  ]);

// Each library has its own form for a PHP array with names: a Map here, a plain object there.
const asMaps = (size) => records(size).map((record) => new Map(record));

export const unserializing = {
  title: '`unserialize`',
  prepare: (size) => serialize(asMaps(size)),
  ours: (text) => unserialize(text).reduce((sum, record) => sum + record.get('name').length, 0),
  peers: {
    'php-serialize': (text) =>
      phpSerialize.unserialize(text).reduce((sum, record) => sum + record.name.length, 0),
  },
};

/** Measuring the bytes also makes the engine finish joining the text. */
const sizeOf = (text) => Buffer.byteLength(text);

export const serializing = {
  title: '`serialize`',
  prepare: (size) => ({ maps: asMaps(size), objects: records(size).map(Object.fromEntries) }),
  ours: ({ maps }) => sizeOf(serialize(maps)),
  peers: { 'php-serialize': ({ objects }) => sizeOf(phpSerialize.serialize(objects)) },
};
