import fc from 'fast-check';
import * as spl from 'spl-ts';
import 'spl-ts/serializable';
import { describe, expect, test } from 'vitest';
import { build, recipe } from './recipes.js';

const { serialize, serializeToBytes, unserialize, PhpObject, UnexpectedValueException } = spl;

test.each([
  ['N;', null],
  ['i:9007199254740991;', 9007199254740991],
  ['i:-9007199254740993;', -9007199254740993n],
  ['d:-0;', -0],
  ['d:NAN;', NaN],
  ['s:9:"é😀€";', 'é😀€'],
  ['a:0:{}', []],
  [
    'a:2:{i:1;N;i:0;N;}',
    new Map([
      [1, null],
      [0, null],
    ]),
  ],
  ['O:8:"stdClass":1:{s:1:"a";b:1;}', { a: true }],
])('%s is %o', (text, value) => {
  expect([unserialize(text), unserialize(Buffer.from(text)), serialize(value)]).toStrictEqual([
    value,
    value,
    text,
  ]);
});

test('an empty slot and an absent info are undefined', () => {
  const [array, storage] = unserialize(
    serialize([new spl.SplFixedArray(1), new spl.SplObjectStorage().set({})]),
  );
  expect([array.get(0), storage.getInfo()]).toStrictEqual([undefined, undefined]);
});

test('sharing and cycles survive', () => {
  const map = new Map();
  const queue = new spl.SplQueue([map]);
  map.set(0, map).set('queue', queue);
  const [copy, again] = unserialize(serialize([map, map]));
  for (const same of [again, copy.get(0), copy.get('queue').top()]) expect(same).toBe(copy);
});

test('a binary string needs the lossless option, and then bytes', () => {
  const bytes = Buffer.from('s:1:"\xff";', 'latin1');
  expect(() => unserialize(bytes)).toThrow(/offset 5 .*lossless/);
  const value = unserialize(bytes, { lossless: true });
  expect(value).toEqual(Uint8Array.of(255));
  expect(() => serialize(value)).toThrow(/serializeToBytes/);
});

test.each([
  [() => 1, TypeError],
  [new Date(), TypeError],
  [new Set(), TypeError],
  [new spl.EmptyIterator(), TypeError],
  [new spl.SplMinHeap([], (a, b) => b - a), TypeError],
  [new Map([[{}, 1]]), TypeError],
  [
    new Map([
      [1, 'a'],
      ['1', 'b'],
    ]),
    spl.ValueError,
  ],
  [2n ** 63n, spl.ValueError],
  ['\ud800', spl.ValueError],
  [new (class {})(), spl.ValueError],
])('%o is refused rather than stored wrongly', (value, Failure) => {
  expect(() => serialize(value)).toThrow(Failure);
});

describe('classes', () => {
  class User {
    greet() {
      return `hi ${this.name}`;
    }
  }
  const text = 'O:4:"User":2:{s:10:"\0User\0name";s:3:"Ada";s:5:"greet";i:1;}';

  test('are built only when supplied, and data never hides a method', () => {
    expect(unserialize(text)).toBeInstanceOf(PhpObject);
    for (const classes of [[User], { User }, new Map([['user', User]])]) {
      const user = unserialize(text, { classes });
      expect([user.greet(), serialize(user)]).toEqual(['hi Ada', text]);
    }
  });

  test('come from autoloaders, which are asked once a name', () => {
    const asked = [];
    const loader = (name) => (asked.push(name), User);
    spl.splAutoloadRegister(loader);
    const users = unserialize(`a:2:{i:0;${text}i:1;${text}}`);
    spl.splAutoloadUnregister(loader);
    expect([users.map((user) => user.greet()), asked]).toEqual([['hi Ada', 'hi Ada'], ['User']]);
  });

  test('that are not containers are never built unasked', () => {
    for (const name of ['SplFileObject', 'Function', 'constructor', '__proto__']) {
      expect(unserialize(`O:${name.length}:"${name}":0:{}`)).toBeInstanceOf(PhpObject);
    }
  });

  test('keep the payload of the C: form, and their enum cases', () => {
    class Suit {
      static Hearts = new Suit();
    }
    const both = 'a:2:{i:0;C:3:"Old":4:{é;}}i:1;E:11:"Suit:Hearts";}';
    const values = unserialize(both, { classes: [Suit] });
    expect([values[0].payload, values[1] === Suit.Hearts, serialize(values)]).toEqual([
      'é;}',
      true,
      both,
    ]);
  });

  test('choose their data with __sleep, or with __serialize, whose list stays a list', () => {
    class Login {
      name = 'a';
      password = 'b';
      __sleep() {
        return ['name'];
      }
    }
    class Pair {
      #items = [1, 2];
      get sum() {
        return this.#items[0] + this.#items[1];
      }
    }
    class StoredPair extends Pair {
      __serialize = () => [3, 4];
      __unserialize([a, b]) {
        this.total = a + b;
      }
    }
    class Size extends spl.SplEnum {
      static Small = 's';
    }
    expect(serialize(new Login())).toBe('O:5:"Login":1:{s:4:"name";s:1:"a";}');
    expect(() => serialize(new Pair())).toThrow(/__serialize/);
    const [pair, size] = unserialize(serialize([new StoredPair(), new Size('s')]), {
      classes: [StoredPair, Size],
    });
    expect([pair.total, size.value]).toEqual([7, 's']);
  });

  test('that extend a container keep their fields and their order', () => {
    class Nearest extends spl.SplHeap {
      origin = 0;
      compare(a, b) {
        return Math.abs(b - this.origin) - Math.abs(a - this.origin);
      }
    }
    const heap = Object.assign(new Nearest([1, 9, 6]), { origin: 7 });
    const copy = unserialize(serialize([heap, new spl.SplInt(4)]), {
      classes: [Nearest, spl.SplInt],
    });
    expect([[...copy[0]], copy[1].value]).toEqual([[6, 9, 1], 4]);
  });
});

describe('untrusted text', () => {
  test.each([
    ['', 0],
    ['i:1;x', 4],
    ['b:2;', 2],
    ['s:2:"é"', 8],
    ['s:1:"é";', 6],
    ['s:999999999999:"a";', 2],
    ['a:999999999999:{', 2],
    ['a:1:{d:1;N;}', 5],
    ['i:9223372036854775808;', 2],
    ['r:1;', 0],
    ['a:1:{i:0;r:1;}', 9],
    ['O:8:"SplQueue":0:{}', 0],
    ['C:8:"SplQueue":3:{i:4;}', 0],
  ])('%j fails at offset %i', (text, offset) => {
    expect(() => unserialize(text)).toThrow(UnexpectedValueException);
    expect(() => unserialize(text)).toThrow(`offset ${offset} `);
  });

  test('has __proto__ for an ordinary key', () => {
    const text = 'O:8:"stdClass":1:{s:9:"__proto__";O:8:"stdClass":1:{s:1:"x";i:1;}}';
    const object = unserialize(text);
    expect([object.x, Object.keys(object), serialize(object)]).toEqual([
      undefined,
      ['__proto__'],
      text,
    ]);
  });

  test('may be 4,096 levels deep', () => {
    const nested = (depth) => 'a:1:{i:0;'.repeat(depth) + 'N;' + '}'.repeat(depth);
    const deepest = unserialize(nested(4096));
    expect(serialize(deepest)).toBe(nested(4096));
    expect(() => unserialize(nested(4097))).toThrow(/depth of 4096/);
    expect(() => serialize([deepest])).toThrow(spl.OverflowException);
  });

  test('cannot multiply its work through references', () => {
    let doubled = [1];
    for (let i = 0; i < 80; i++) doubled = [doubled, doubled];
    const as = (name, data) => new PhpObject(name, data.entries());
    const heap = as('SplMinHeap', [
      [],
      new Map([
        ['flags', 0],
        ['heap_elements', [doubled]],
      ]),
    ]);
    const shared = Array(5000).fill(1);
    const queues = shared.map(() => as('SplQueue', [4, shared, []]));
    for (const bomb of [heap, queues])
      expect(() => unserialize(serialize(bomb))).toThrow(/too often/);
  });

  test('gives a value or an UnexpectedValueException, however it is mutated', () => {
    const piece = fc.constantFrom(
      '',
      ...'019-:;"{}aOCErRNsSdib\xff',
      'R:1;',
      'r:2;',
      'a:0:{}',
      '99999999999',
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), piece), { minLength: 1, maxLength: 3 });
    const outcomes = { read: 0, refused: 0 };
    const property = fc.property(recipe, edits, fc.boolean(), (one, changes, lossless) => {
      let text = Buffer.from(serializeToBytes(build(one))).toString('latin1');
      for (const [place, length, insert] of changes) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + insert + text.slice(at + length);
      }
      try {
        unserialize(Buffer.from(text, 'latin1'), { lossless });
        outcomes.read++;
      } catch (error) {
        expect([error.name, /offset \d+/.test(error.message)]).toEqual([
          'UnexpectedValueException',
          true,
        ]);
        outcomes.refused++;
      }
    });
    fc.assert(property, { seed: 85, numRuns: 10_000 });
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(50);
  });
});

test.each([
  [new spl.SplQueue([1]), 'i:5;:i:2;:x'],
  [new spl.SplQueue([1]), 'i:5;:O:8:"SplStack":0:{}'],
  [new spl.SplObjectStorage().set({}, 1), 'x:i:2;O:8:"stdClass":0:{},N;;i:1;,N;;m:a:0:{}'],
  [new spl.ArrayObject([1]), 'x:i:1;a:0:{};m:i:1;'],
  [new spl.ArrayIterator([1]), 'x:i:1;a:0:{};m:a:0:{}trailing'],
])('a failed unserialize() leaves %o as it was', (container, payload) => {
  const before = container.serialize();
  expect(() => container.unserialize(payload)).toThrow(UnexpectedValueException);
  expect(container.serialize()).toBe(before);
});
