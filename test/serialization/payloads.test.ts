import fc from 'fast-check';
import {
  ArrayObject,
  PhpObject,
  serialize,
  serializeToBytes,
  SplQueue,
  UnexpectedValueException,
  unserialize,
} from 'spl-ts';
import 'spl-ts/serializable';
import { describe, expect, test } from 'vitest';
import { SCALE, SEED } from '../php/agree.js';
import { build, classes as twins, Packed, withPayloads } from './recipes.js';

const OBJECT = 'O:8:"stdClass":0:{}';
const custom = (payload, name = 'Old') =>
  `C:${name.length}:"${name}":${Buffer.byteLength(payload)}:{${payload}}`;
const listOf = (...texts) =>
  `a:${texts.length}:{${texts.map((text, i) => `i:${i};${text}`).join('')}}`;
const holding = (payload) => Object.assign(new PhpObject('Old'), { payload });

class Old {
  serialize() {
    return serialize(this.value);
  }
  unserialize(payload) {
    this.value = unserialize(payload);
  }
}

class Keeper {
  serialize() {
    return this.text;
  }
  unserialize(payload) {
    this.text = payload;
  }
}

describe.each([
  ['an unknown class', undefined],
  ['a class that reads its payload', { Old }],
  ['a class that only keeps its payload', { Old: Keeper }],
])('with %s', (_, classes) => {
  test.each([
    ['i:1;', 4],
    ['s:2:"é";', 4],
    [listOf('N;', custom('d:0.5;', 'Inner')), 7],
  ])('a reference after the payload %s counts its values', (payload, number) => {
    const text = listOf(custom(payload), OBJECT, 'N;', `r:${number};`, OBJECT, `r:${number + 3};`);
    const values = unserialize(text, { classes });
    expect([values.indexOf(values[3]), serialize(values)]).toEqual([1, text]);
  });

  test('an object in a payload is shared, and a change to it is written', () => {
    const values = unserialize(listOf(custom(OBJECT), 'r:3;'), { classes });
    values[1].a = 1;
    expect(serialize(values)).toBe(listOf(custom('O:8:"stdClass":1:{s:1:"a";i:1;}'), 'r:3;'));
  });

  test('a payload that moves gets new numbers', () => {
    const [, old] = unserialize(listOf('N;', custom(listOf(OBJECT, 'r:5;'))), { classes });
    expect(serialize(old)).toBe(custom(listOf(OBJECT, 'r:3;')));
  });

  test('a payload may refer to an array that turns out to have keys', () => {
    const text = `a:1:{i:0;a:2:{i:0;${custom(listOf('R:2;'))}s:1:"k";N;}}`;
    expect(serialize(unserialize(text, { classes }))).toBe(text);
  });
});

test("an unknown subclass of an SPL container has its payload's values counted", () => {
  const text = listOf(custom('x:i:0;a:0:{};m:a:0:{}', 'Bag'), OBJECT, OBJECT, 'r:6;');
  const values = unserialize(text);
  expect([values.indexOf(values[3]), serialize(values)]).toEqual([1, text]);
});

test('a method finds the objects that its payload refers to filled', () => {
  class Counter {
    unserialize(payload) {
      this.size = unserialize(payload).count();
    }
  }
  const text = listOf(serialize(new SplQueue([1])), custom('r:2;'));
  expect(unserialize(text, { classes: { Old: Counter } })[1].size).toBe(1);
});

test('no class is built for a payload that nothing refers into', () => {
  class Mine {
    __wakeup() {
      throw new Error('Woken');
    }
  }
  const text = custom(listOf('O:4:"Mine":0:{}', 'r:3;', 'd:1;'));
  expect(serialize(unserialize(text, { classes: [Mine] }))).toBe(text);
});

describe('an opaque payload', () => {
  const text = listOf(custom('{"id":"abcdef"}'), OBJECT, OBJECT, 'r:4;');
  const options = { uncountedPayloads: 'opaque' };

  test('makes a reference past it an error, unless the option or its class vouches for it', () => {
    expect(() => unserialize(text)).toThrow(/payload of Old may hide/);
    const values = unserialize(text, options);
    expect(() => serialize(values)).toThrow(/uncountedPayloads: 'opaque'/);
    expect([values.indexOf(values[3]), serialize(values, options)]).toEqual([2, text]);
    expect(serialize(unserialize(text, { classes: { Old: Keeper } }))).toBe(text);
  });

  test.each([
    listOf(OBJECT, custom('{"id":"abcdef"}'), 'r:2;'),
    listOf(custom('{"id":"abcdef"}'), 'r:2;'),
    listOf(custom(''), OBJECT, OBJECT, 'r:4;'),
    listOf(custom('abc'), OBJECT, 'r:3;'),
  ])('is no obstacle where the target is certain: %s', (certain) => {
    expect(serialize(unserialize(certain))).toBe(certain);
  });

  test('that is short still leaves two targets in doubt', () => {
    expect(() => unserialize(listOf(custom('abc'), OBJECT, OBJECT, 'r:4;'))).toThrow(/may hide/);
  });
});

test("uncountedPayloads: 'all' writes what 0.1.0 wrote", () => {
  const shared = {};
  expect(serialize([holding('i:1;'), shared, shared], { uncountedPayloads: 'all' })).toBe(
    listOf(custom('i:1;'), OBJECT, 'r:3;'),
  );
});

test('text from 0.1.0 opens if a class shows that PHP cannot have written it', () => {
  const text = listOf(custom('#693a313b', 'Packed'), OBJECT, 'r:3;');
  const values = unserialize(text, { classes: [Packed] });
  expect([values[0].values, values.indexOf(values[2])]).toEqual([[1], 1]);
});

test('a mutated text with payloads gives a value or an UnexpectedValueException', () => {
  const piece = fc.constantFrom('', ...'129:;"{}|C', 'R:2;', 'r:3;', 'a:0:{}');
  const property = fc.property(
    withPayloads('Old Packed'),
    fc.nat(),
    piece,
    fc.boolean(),
    (one, place, insert, isSupplied) => {
      const text = Buffer.from(serializeToBytes(build(one), { serializable: twins })).toString(
        'latin1',
      );
      const at = place % text.length;
      const bytes = Buffer.from(text.slice(0, at) + insert + text.slice(at + 1), 'latin1');
      try {
        unserialize(bytes, { lossless: true, classes: isSupplied ? twins : [] });
      } catch (error) {
        expect(error).toBeInstanceOf(UnexpectedValueException);
      }
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 300 * SCALE });
});

test('no reference is written past a payload that has the numbers of another text', () => {
  const shared = {};
  expect(() => serialize([holding(listOf(OBJECT, 'r:2;')), shared, shared])).toThrow(
    /another text/,
  );
});

test('a new instance is written through its method only if its class is listed', () => {
  const old = Object.assign(new Old(), { value: 1 });
  expect(serialize(old)).toBe('O:3:"Old":1:{s:5:"value";i:1;}');
  expect(serialize(old, { serializable: { 'App\\Old': Old } })).toBe(custom('i:1;', 'App\\Old'));
});

test('serialize() may return null, as in PHP, but nothing else that is no string', () => {
  const [none, shared] = [Object.assign(new Keeper(), { text: null }), {}];
  const options = { serializable: [Keeper] };
  expect(serialize([none, none, shared, shared], options)).toBe(listOf('N;', 'N;', OBJECT, 'r:4;'));
  expect(() => serialize(new Keeper(), options)).toThrow(/What serialize\(\) returns/);
});

test('payloads that nest without end are refused', () => {
  let text = OBJECT;
  for (let i = 0; i < 1000; i++) text = custom(text);
  expect(() => unserialize(listOf(text, 'r:1002;'))).toThrow(UnexpectedValueException);
});

test("uncountedPayloads: 'all' holds for the calls that a serialize() method makes", () => {
  const shared = {};
  const old = Object.assign(new Old(), { value: [holding('i:1;'), shared, shared] });
  expect(serialize(old, { serializable: [Old], uncountedPayloads: 'all' })).toBe(
    custom(listOf(custom('i:1;'), OBJECT, 'r:3;')),
  );
});

test('a hidden reference counts the values in the payload of an unknown class', () => {
  const hidden = `#${Buffer.from(listOf(OBJECT, OBJECT, 'r:7;')).toString('hex')}`;
  const text = listOf(custom('i:1;', 'Unknown'), custom(hidden, 'Packed'));
  const [inner] = unserialize(text, { classes: [Packed] })[1].values;
  expect(inner.indexOf(inner[2])).toBe(1);
});

test('a reference to an earlier reference shows that a kept payload was counted', () => {
  const text = listOf(custom('i:1;'), OBJECT, 'r:4;', OBJECT, 'r:4;');
  const values = unserialize(text, { classes: { Old: Keeper } });
  expect([values.map((one) => values.indexOf(one)), serialize(values)]).toEqual([
    [0, 1, 1, 3, 1],
    text,
  ]);
});

describe("a container's subclass", () => {
  class Bag extends ArrayObject {
    serialize() {
      return serialize([...this]);
    }
    unserialize(payload) {
      this.exchangeArray(unserialize(payload));
    }
  }

  test('is read and written through its own methods', () => {
    const text = listOf(custom(listOf(OBJECT), 'Bag'), 'r:4;');
    const values = unserialize(text, { classes: [Bag] });
    expect(values[0].get(0)).toBe(values[1]);
    expect(serialize(values)).toBe(text);
  });

  test('that is new is written through its method only if it is listed', () => {
    expect(serialize(new Bag([1]))).toMatch(/^O:3:"Bag":4:/);
    expect(serialize(new Bag([1]), { serializable: [Bag] })).toBe(custom(listOf('i:1;'), 'Bag'));
  });

  test('may build on the methods of the container', () => {
    class Jobs extends SplQueue {
      serialize() {
        return `v2${super.serialize()}`;
      }
      unserialize(payload) {
        super.unserialize(payload.slice(2));
      }
    }
    const text = listOf(custom(`v2i:4;:${OBJECT}`, 'Jobs'), 'r:4;');
    const values = unserialize(text, { classes: [Jobs] });
    expect(values[0].bottom()).toBe(values[1]);
    expect(serialize(values)).toBe(text);
  });
});

test.each(['reference', 'copy'])(
  "nothing refers to an array that is a payload's argument, with sharedArrays: %s",
  (sharedArrays) => {
    const [list, cycle] = [[1], []];
    cycle.push(cycle);
    const olds = [list, cycle].map((value) => Object.assign(new Old(), { value }));
    const text = serialize([olds[0], [2], list, olds[1]], { serializable: [Old], sharedArrays });
    const [old, other, again, { value }] = unserialize(text, { classes: [Old] });
    expect([old.value, other, again]).toEqual([[1], [2], [1]]);
    expect(value[0][0]).toBe(value[0]);
  },
);
