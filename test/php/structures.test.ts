import fc from 'fast-check';
import * as spl from 'spl-ts';
import { test } from 'vitest';
import { agree, anyOf, call, int, list, often } from './agree.js';
import { Log, outcome, pairs, Token } from './common.js';

// The twin of drivers/structures.php.

function byTens(a, b) {
  Log.add(`compare(${a},${b})`);
  if (a === 66 || b === 66) throw new spl.DomainException();
  return Math.trunc(a / 10) - Math.trunc(b / 10);
}

const classes = {
  ...spl,
  TensHeap: class extends spl.SplHeap {
    compare = byTens;
  },
  TensQueue: class extends spl.SplPriorityQueue {
    compare(a, b) {
      return byTens(a, b);
    }
  },
  LoggedMinHeap: class extends spl.SplMinHeap {
    compare(a, b) {
      Log.add(`compare(${a},${b})`);
      return super.compare(a, b);
    }
  },
  PlainList: class extends spl.SplDoublyLinkedList {},
  ModuloStorage: class extends spl.SplObjectStorage {
    getHash(object) {
      Log.add(`getHash(${object.id})`);
      return String(object.id % 4);
    }
  },
};

function argument(value, tokens) {
  if (typeof value !== 'object' || Array.isArray(value)) return value;
  if (value === null) return undefined;
  if ('token' in value) return tokens[value.token];
  if ('entries' in value) return new Map(value.entries);
  if ('byLength' in value) return (a, b) => String(a).length - String(b).length;

  const storage = new spl.SplObjectStorage();
  for (const id of value.storage) storage.attach(tokens[id], id * 10);
  return storage;
}

function changeInLoop(target, isWrapped, changes) {
  return Array.from(
    (isWrapped ? new spl.IteratorIterator(target) : target).entries(),
    (pair, i) => {
      const [method, ...args] = changes[i] ?? [];
      if (method) outcome(() => target[method](...args));
      return pair;
    },
  );
}

function run(program) {
  const tokens = Array.from({ length: 8 }, (_, id) => new Token(id));
  const decode = (args) => args.map((arg) => argument(arg, tokens));
  let target = new classes[program.type](...decode(program.args));

  return program.calls.map(([method, ...args]) => {
    const result = outcome(() => {
      if (method === 'clone') return void (target = target.clone());
      if (method === 'wrap') return void (target = new spl[args[0]](target, ...args.slice(1)));
      if (method === 'changeInLoop') return changeInLoop(target, ...args);
      return method === 'foreach' ? pairs(target) : target[method](...decode(args));
    });
    const log = Log.take();
    if (result?.throws && method === 'seek') target.rewind();
    return [method, result, log, target.count()];
  });
}

function check(types, args, calls, count) {
  const programs = fc.record({
    type: fc.constantFrom(...types.split(' ')),
    args: fc.tuple(...args),
    calls: list(fc.oneof(...calls), 60),
  });
  return agree('structures', run, programs, count);
}

const value = int(0, 99);
const index = int(-1, 6);
const cursor = often(5, anyOf('rewind valid current key next next'));
const heapCalls = [
  often(3, anyOf('extract top isEmpty isCorrupted recoverFromCorruption foreach clone')),
  often(2, cursor.arbitrary),
];

test('lists agree with PHP', () =>
  check(
    'SplDoublyLinkedList SplDoublyLinkedList SplQueue SplStack',
    [],
    [
      often(4, fc.tuple(fc.constantFrom('push', 'unshift'), value)),
      often(3, anyOf('pop shift top bottom isEmpty getIteratorMode prev prev foreach clone')),
      often(2, fc.tuple(fc.constantFrom('offsetGet', 'offsetExists', 'offsetUnset'), index)),
      call('add', index, value),
      call('offsetSet', fc.option(index), value),
      call('setIteratorMode', int(0, 3)),
      often(8, cursor.arbitrary),
    ],
    1000,
  ));

test.each([
  [
    'numbers',
    fc.oneof(
      value,
      int(-20, 20).map((n) => n / 4),
    ),
  ],
  ['strings', fc.stringMatching(/^[a-dA-D]{0,3}$/)],
  ['arrays', list(int(0, 3), 3)],
])('heaps of %s agree with PHP', (_, item) =>
  check('SplMinHeap SplMaxHeap', [], [often(8, call('insert', item)), ...heapCalls], 150),
);

test('heap subclasses make the comparisons that PHP makes, and corrupt as it does', () =>
  check('TensHeap LoggedMinHeap', [], [often(8, call('insert', value)), ...heapCalls], 400));

test.each([
  ['numbers', 'SplPriorityQueue', int(0, 4)],
  ['arrays', 'SplPriorityQueue', fc.tuple(int(0, 2), int(0, 2))],
  ['a subclass', 'TensQueue', value],
])('priority queues with %s break ties as PHP does', (_, type, priority) =>
  check(
    type,
    [],
    [
      often(10, call('insert', value, priority)),
      call('setExtractFlags', int(0, 4)),
      call('getExtractFlags'),
      ...heapCalls,
    ],
    250,
  ),
);

test('fixed arrays agree with PHP', () =>
  check(
    'SplFixedArray',
    [int(0, 6)],
    [
      often(3, call('offsetSet', index, fc.option(value))),
      often(3, fc.tuple(fc.constantFrom('offsetGet', 'offsetExists', 'offsetUnset'), index)),
      call('setSize', index),
      often(2, anyOf('getSize toArray jsonSerialize foreach clone')),
    ],
    300,
  ));

test('object storages agree with PHP', () => {
  const token = fc.record({ token: int(0, 7) });
  const lookups = 'contains detach offsetGet offsetExists offsetUnset'.split(' ');
  const bulk = fc.constantFrom('addAll', 'removeAll', 'removeAllExcept');
  return check(
    'SplObjectStorage ModuloStorage',
    [],
    [
      often(5, fc.tuple(fc.constantFrom('attach', 'offsetSet'), token, fc.option(value))),
      often(3, fc.tuple(fc.constantFrom(...lookups), fc.oneof(often(9, token), value))),
      fc.tuple(bulk, fc.record({ storage: list(int(0, 7), 5) })),
      often(2, anyOf('getInfo getInfo foreach clone')),
      call('setInfo', value),
      call('seek', index),
      cursor,
    ],
    800,
  );
});

const key = fc.oneof(int(-2, 9), fc.constantFrom('a', 'b', 'B', '3', '03', ''));
const word = fc.stringMatching(/^[aAbB_][ab_ 0129]{0,4}$/);
const data = fc.oneof(
  list(word, 6),
  fc.record({
    entries: fc.uniqueArray(fc.tuple(key, word), { selector: ([name]) => String(name) }),
  }),
);
const arrayCalls = [
  often(3, call('offsetSet', fc.option(key), word)),
  call('append', word),
  often(
    4,
    fc.tuple(fc.constantFrom('offsetGet', 'offsetExists', 'offsetUnset', 'offsetUnset'), key),
  ),
  often(2, anyOf('getArrayCopy foreach getFlags')),
  call('setFlags', int(0, 1)),
];

test('ArrayObject agrees with PHP, in all six sorts', () =>
  check(
    'ArrayObject',
    [data],
    [
      ...arrayCalls,
      call('asort', fc.constantFrom(0, 1, 2, 6, 10, 14)),
      call('ksort', fc.constantFrom(0, 1, 2, 6, 10, 14)),
      fc.tuple(fc.constantFrom('uasort', 'uksort'), fc.constant({ byLength: true })),
      anyOf('natsort natcasesort clone'),
      call('exchangeArray', data),
    ],
    600,
  ));

test('natural order agrees with PHP on digits, zeros and spaces', () =>
  check(
    'ArrayObject',
    [list(fc.stringMatching(/^[aB .001129]{0,5}$/), 2)],
    [anyOf('natsort natcasesort getArrayCopy')],
    600,
  ));

test('ArrayIterator agrees with PHP', () =>
  check(
    'ArrayIterator',
    [data],
    [...arrayCalls, call('seek', index), often(9, cursor.arbitrary)],
    600,
  ));

test('a list that is changed inside a loop agrees with PHP', () => {
  const mode = call('setIteratorMode', int(0, 3));
  const change = fc.oneof(mode, mode, call('offsetSet', index, value), call('offsetGet', index));
  return check(
    'SplDoublyLinkedList PlainList SplQueue SplStack',
    [],
    [often(3, call('push', value)), mode, call('changeInLoop', fc.boolean(), list(change, 4))],
    100,
  );
});

test('array objects that wrap one another agree with PHP, also when changed inside a loop', () => {
  const type = fc.constantFrom('ArrayObject', 'ArrayIterator');
  const change = fc.oneof(call('offsetSet', key, word), call('setFlags', int(0, 1)));
  return check(
    'ArrayObject ArrayIterator',
    [data, int(0, 3)],
    [
      call('wrap', type),
      call('wrap', type, int(0, 3)),
      often(2, change),
      often(3, anyOf('getFlags getFlags getArrayCopy')),
      call('changeInLoop', fc.boolean(), list(change, 3)),
    ],
    100,
  );
});
