import * as spl from 'spl-ts';
import 'spl-ts/serializable';
import { describe, expect, test } from 'vitest';

const { serialize, unserialize, ArrayObject, PhpObject } = spl;

test('white space may follow the value', () => {
  const queue = new spl.SplQueue();
  queue.unserialize('i:4;:i:1;\n');
  expect([unserialize('i:1; \t\r\n'), unserialize(Buffer.from('N;\n')), [...queue]]).toEqual([
    1,
    null,
    [1],
  ]);
  expect(() => unserialize('i:1;\ni:2;')).toThrow(/offset 5 .*after the value/);
});

test.each([
  ['a:1:{i:0;s:4:"a\nb";}', 4, 3],
  ['a:2:{s:1:"key";i:1;i:0;N;}', 1, 3],
  ['a:2:{i:0;s:12:"abc";i:1;s:1:"x";}', 12, 3],
  ['s:1:"é";\n', 1, 2],
  ['s:99:"abc";', 99, 3],
  ['s:1:"a"b";', 1, 3],
  ['s:9:"a:1:{i:0;s:1:"x";}";', 9, 18],
  ['O:3:"User":0:{}', 3, 4],
])('%j names the declared length and the likely one', (text, declared, likely) => {
  expect(() => unserialize(text)).toThrow(
    `declares ${declared} bytes but seems to have ${likely}.`,
  );
});

describe('the JSON of a PhpObject', () => {
  const jsonOf = (value) => JSON.parse(JSON.stringify(value));

  test('has its properties, however they nest', () => {
    const tags = new Map([['__proto__', [new Map([[5, 2n ** 60n]])]]]);
    const object = new PhpObject('User', [
      ['\0Base\0name', 'base'],
      ['name', 'Ada'],
      ['\0*\0rest', { tags, jobs: new spl.SplQueue([new Map([['a', new PhpObject('Job')]])]) }],
    ]);
    expect(jsonOf(unserialize(serialize(object)))).toEqual({
      className: 'User',
      properties: {
        '\0Base\0name': 'base',
        name: 'Ada',
        rest: {
          tags: { ['__proto__']: [{ 5: '1152921504606846976' }] },
          jobs: [{ a: { className: 'Job', properties: {} } }],
        },
      },
    });
  });

  test('has its payload', () => {
    expect(JSON.stringify(unserialize('C:1:"A":1:{x}'))).toBe(
      '{"className":"A","properties":{},"payload":"x"}',
    );
  });

  test('reports a cycle as JSON does', () => {
    expect(() => JSON.stringify(unserialize('O:1:"A":1:{s:1:"a";r:1;}'))).toThrow(/circular/);
  });
});

describe('arrays as objects', () => {
  const read = (text) => unserialize(text, { arrays: 'object' });
  const write = (value) => serialize(value, { objects: 'array' });

  test("have JavaScript's order of integer keys, and write back in PHP's", () => {
    const text = 'a:4:{s:1:"b";a:0:{}i:7;a:1:{i:0;N;}i:2;a:1:{s:1:"c";i:1;}s:9:"__proto__";i:1;}';
    const value = read(text);
    expect(value).toStrictEqual({ b: [], 7: [null], 2: { c: 1 }, ['__proto__']: 1 });
    expect([Object.keys(value), write(value)]).toEqual([['2', '7', 'b', '__proto__'], text]);
    expect(write({ b: 1, 7: {} })).toBe('a:2:{i:7;a:0:{}s:1:"b";i:1;}');
  });

  test('may hold themselves, but are no objects to refer to', () => {
    const text = 'a:1:{i:0;a:2:{i:0;R:2;s:1:"k";i:1;}}';
    const [value] = read(text);
    expect([value[0] === value, write([value])]).toEqual([true, text]);
    expect(() => read('a:2:{i:0;a:1:{i:1;N;}i:1;r:2;}')).toThrow(/no object 2/);
  });

  test('leave containers whole', () => {
    const text = serialize([
      new ArrayObject(
        new Map([
          [7, new Map([['a', 1]])],
          [2, 0],
        ]),
      ),
      new spl.SplPriorityQueue([['a', 1]]),
      new spl.SplObjectStorage().set({}, new Map([['a', 1]])),
    ]);
    const values = read(text);
    expect([[...values[0].entries()], write(values)]).toStrictEqual([
      [
        [7, { a: 1 }],
        [2, 0],
      ],
      text,
    ]);
  });
});

describe("sharedArrays: 'copy'", () => {
  const write = (value, options) => serialize(value, { sharedArrays: 'copy', ...options });

  test('copies arrays, and still shares objects', () => {
    const [list, record] = [[{}], { a: 1 }];
    expect(write([list, list])).toBe('a:2:{i:0;a:1:{i:0;O:8:"stdClass":0:{}}i:1;a:1:{i:0;r:3;}}');
    expect(write([record, record], { objects: 'array' })).not.toContain('R:');
  });

  test('keeps a reference only for an array that holds itself', () => {
    const [loop, owned] = [[], []];
    loop.push(loop);
    owned.push({ owned });
    expect(write([loop, loop])).toBe('a:2:{i:0;a:1:{i:0;R:2;}i:1;a:1:{i:0;R:3;}}');
    expect(write(owned)).toBe('a:1:{i:0;O:8:"stdClass":1:{s:5:"owned";a:1:{i:0;r:2;}}}');
  });

  test('refuses copies that multiply', () => {
    let doubled = [new Uint8Array(4096)];
    for (let i = 0; i < 80; i++) doubled = [doubled, doubled];
    expect(() => write(doubled)).toThrow(spl.OverflowException);
  });
});

describe('an ArrayObject over an object', () => {
  const over = (storage) => `O:11:"ArrayObject":4:{i:0;i:0;i:1;${storage}i:2;a:0:{}i:3;N;}`;
  class User {}

  test.each([
    ['O:8:"stdClass"', undefined],
    ['O:4:"User"', undefined],
    ['O:4:"User"', [User]],
  ])('changes its %s', (head, classes) => {
    const array = unserialize(over(`${head}:2:{s:1:"c";i:3;s:1:"a";i:1;}`), { classes });
    array.set('b', 2).delete('a');
    array.ksort();
    expect(serialize(array)).toBe(over(`${head}:2:{s:1:"b";i:2;s:1:"c";i:3;}`));
    array.exchangeArray([]);
    expect(serialize(array)).toBe(over('a:0:{}'));
  });

  test('has the entries of a subclass that was not supplied', () => {
    class Bag extends ArrayObject {}
    const text = serialize(new Bag({ a: 1 }).getIterator());
    const iterator = unserialize(text);
    expect([[...iterator], serialize(iterator)]).toEqual([[1], text]);
    expect([...unserialize(serialize(iterator.set('b', 2)))]).toEqual([1, 2]);
  });

  test('cannot wrap itself', () => {
    expect(() => unserialize(over(over('r:1;')))).toThrow(/wraps itself/);
  });
});

test('a misspelt choice is an error', () => {
  for (const name of ['arrays', 'heapOrder', 'uncountedPayloads'])
    expect(() => unserialize('N;', { [name]: 'x' })).toThrow(`The option ${name} must be`);
  for (const name of ['objects', 'sharedArrays', 'uncountedPayloads'])
    expect(() => serialize(null, { [name]: 'x' })).toThrow(`The option ${name} must be`);
});

test.each(['classes', 'serializable'])('an ill-typed %s option is named', (option) => {
  expect(() => serialize(1, { [option]: ArrayObject })).toThrow(new RegExp(`^${option} must`));
  expect(() => serialize(1, { [option]: [1] })).toThrow(`Each of ${option} must`);
});

test.each([
  ['SplMinHeap', 's:1:"9";', 's:2:"10";', ['9', '10', '100']],
  [
    'SplPriorityQueue',
    'a:2:{s:4:"data";s:2:"11";s:8:"priority";s:2:"11";}',
    'a:2:{s:4:"data";s:1:"9";s:8:"priority";s:1:"9";}',
    ['100', '10', '9'],
  ],
])("an %s keeps PHP's order when its contents no longer show it", (name, top, next, served) => {
  const heap = unserialize(
    `O:${name.length}:"${name}":2:{i:0;a:0:{}i:1;a:2:{s:5:"flags";i:1;` +
      `s:13:"heap_elements";a:2:{i:0;${top}i:1;${next}}}}`,
  );
  while (!heap.isEmpty()) {
    heap.extract();
    const copy = unserialize(serialize(heap));
    for (const key of served) copy.insert(key, key);
    expect([...new Set(copy.toArray())]).toEqual(served);
  }
});
