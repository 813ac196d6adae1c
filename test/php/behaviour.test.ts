// Single programs, each run in PHP and here.
import * as spl from 'spl-ts';
import { expect, test } from 'vitest';
import { outcome } from './common.js';
import { php } from './php.js';

const inPhp = (code, input) => php(`return outcome(function () use ($input) { ${code} });`, input);

test("a change of mode reaches a loop only through a subclass's own next()", async () => {
  class Stepping extends spl.SplDoublyLinkedList {
    next() {
      super.next();
    }
  }
  const visit = (Type) => {
    const list = new Type('abc');
    return Array.from(list, (value) => (list.setIteratorMode(2), value)).join('');
  };
  expect([spl.SplDoublyLinkedList, Stepping].map(visit)).toEqual(
    await inPhp(`class Stepping extends SplDoublyLinkedList { function next(): void { parent::next(); } }
      return array_map(function ($list) {
        foreach (['a', 'b', 'c'] as $value) $list[] = $value;
        $seen = '';
        foreach ($list as $value) { $seen .= $value; $list->setIteratorMode(2); }
        return $seen;
      }, [new SplDoublyLinkedList, new Stepping]);`),
  );
});

test('exchangeArray() gains the flags of an array object', async () => {
  const array = new spl.ArrayObject([], 1);
  array.exchangeArray(new spl.ArrayObject([], 2));
  expect(array.getFlags()).toBe(
    await inPhp(
      '$a = new ArrayObject([], 1); $a->exchangeArray(new ArrayObject([], 2)); return $a->getFlags();',
    ),
  );
});

/** Registers a, b and c. The first time that b is asked, it makes the changes. */
function askLoaders(changes) {
  let log = '';
  const loaders = Object.fromEntries(
    [...'abcn'].map((name) => [
      name,
      () => {
        log += name;
        if (log !== 'ab') return;
        for (const [how, other] of changes) {
          if (how === 'remove') spl.splAutoloadUnregister(loaders[other]);
          else spl.splAutoloadRegister(loaders[other], true, how === 'prepend');
        }
      },
    ]),
  );
  for (const name of 'abc') spl.splAutoloadRegister(loaders[name]);
  spl.splAutoloadCall('Missing');
  spl.splAutoloadUnregister(spl.splAutoloadCall);
  expect(spl.splAutoloadFunctions()).toEqual([]);
  return log;
}

const ASK_LOADERS = `$log = ''; $loaders = [];
  foreach (['a', 'b', 'c', 'n'] as $name) $loaders[$name] = function () use (&$log, &$loaders, $name, $input) {
    $log .= $name;
    if ($log === 'ab') foreach ($input as [$how, $other]) $how === 'remove'
      ? spl_autoload_unregister($loaders[$other])
      : spl_autoload_register($loaders[$other], true, $how === 'prepend');
  };
  foreach (['a', 'b', 'c'] as $name) spl_autoload_register($loaders[$name]);
  spl_autoload_call('Missing');
  return $log;`;

test.each([
  [[['add', 'n']]],
  [[['remove', 'c']]],
  [[['remove', 'a']]],
  [
    [
      ['remove', 'a'],
      ['add', 'a'],
    ],
  ],
])('a loader that makes the changes %j takes effect at once', async (changes) => {
  expect(askLoaders(changes)).toBe(await inPhp(ASK_LOADERS, changes));
});

test.each([
  [[['remove', 'b']], 'ab'],
  [[['prepend', 'n']], 'abbc'],
])('after %j, no loader is skipped or asked twice, as one is in PHP', async (changes, there) => {
  expect([askLoaders(changes), await inPhp(ASK_LOADERS, changes)]).toEqual(['abc', there]);
});

test('splAutoloadCall is refused as a loader', async () => {
  expect(outcome(() => spl.splAutoloadRegister(spl.splAutoloadCall))).toEqual(
    await inPhp("spl_autoload_register('spl_autoload_call');"),
  );
});

test.each(['RecursiveIteratorIterator', 'RecursiveTreeIterator', 'IteratorIterator'])(
  'a %s refuses an aggregate that gives nothing to loop over',
  async (name) => {
    for (const given of [null, 5]) {
      expect(outcome(() => new spl[name]({ getIterator: () => given }))).toEqual(
        await inPhp(
          `new ${name}(new class($input) implements IteratorAggregate {
          function __construct(public $given) {}
          #[ReturnTypeWillChange] function getIterator() { return $this->given; }
        });`,
          given,
        ),
      );
    }
  },
);

test.each([
  ['new EmptyIterator()', () => new spl.EmptyIterator()],
  ['new MultipleIterator()', () => new spl.MultipleIterator()],
  ['new LimitIterator(new ArrayIterator())', () => new spl.LimitIterator([])],
  [
    'new RecursiveIteratorIterator(new RecursiveArrayIterator())',
    () => new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator()),
  ],
])('%s can be cloned if it can in PHP', async (code, make) => {
  expect(outcome(() => make().clone())).toEqual(await inPhp(`return clone (${code});`));
});
