import { hasCursor, indexed, is, same, throws } from './support.js';

export default {
  'the iterator functions'(spl) {
    const map = new Map([
      ['a', 1],
      ['b', 2],
    ]);
    is(
      [spl.iteratorToArray(map), spl.iteratorToMap(map), spl.iteratorCount(map)],
      [[1, 2], map, 2],
    );
    const log = [];
    is([spl.iteratorApply([1, 2, 3], (word) => log.push(word) < 2, ['x']), log], [2, ['x', 'x']]);
    is([spl.isTraversable([]), spl.isTraversable({})], [true, false]);
    hasCursor(spl.toIterator(new Set('ab')), indexed('a', 'b'));
  },

  'the class functions'(spl) {
    const Loud = spl.trait('Loud', (Base) => class extends Base {});
    class Jobs extends Loud(spl.SplQueue) {}
    is(
      [spl.classUses(Jobs), spl.classParents(Jobs)],
      [['Loud'], ['SplQueue', 'SplDoublyLinkedList']],
    );
    is(spl.classImplements(spl.EmptyIterator).sort(), ['SplIterator', 'Traversable']);
    is(
      ['SplQueue', 'Query'].map((name) => spl.splClasses().includes(name)),
      [true, false],
    );
    const [a, b] = [{}, {}];
    is(
      [spl.splObjectId(a) === spl.splObjectId(a), spl.splObjectId(a) === spl.splObjectId(b)],
      [true, false],
    );
    is(spl.splObjectHash(a), spl.splObjectId(a).toString(16).padStart(16, '0').padEnd(32, '0'));
  },

  autoloaders(spl) {
    class Found {}
    const finder = (name) => (name === 'Found' ? Found : undefined);
    const first = () => undefined;
    try {
      spl.splAutoloadRegister(finder);
      spl.splAutoloadRegister(first, true, true);
      is(spl.splAutoloadFunctions(), [first, finder]);
      is([spl.splAutoloadCall('Found'), spl.splAutoloadCall('Other')], [Found, undefined]);
      is([spl.splAutoloadUnregister(first), spl.splAutoloadUnregister(first)], [true, false]);
    } finally {
      for (const loader of [finder, first]) spl.splAutoloadUnregister(loader);
    }
  },

  exceptions(spl) {
    const cause = new Error('cause');
    for (const [name, Parent] of Object.entries({
      Exception: Error,
      ValueError: RangeError,
      LogicException: spl.Exception,
      BadFunctionCallException: spl.LogicException,
      BadMethodCallException: spl.BadFunctionCallException,
      DomainException: spl.LogicException,
      InvalidArgumentException: spl.LogicException,
      LengthException: spl.LogicException,
      OutOfRangeException: spl.LogicException,
      RuntimeException: spl.Exception,
      OutOfBoundsException: spl.RuntimeException,
      OverflowException: spl.RuntimeException,
      RangeException: spl.RuntimeException,
      UnderflowException: spl.RuntimeException,
      UnexpectedValueException: spl.RuntimeException,
    })) {
      const error = new spl[name]('text', { cause, code: 7 });
      is([error.name, error.message, error.cause, error.code], [name, 'text', cause, 7]);
      is([error instanceof Parent, new spl[name]().code], [true, 0]);
    }
  },

  'typed values'({ SplInt, SplFloat, SplString, SplBool }) {
    for (const [Type, empty, good, bad] of [
      [SplInt, 0, 3, 1.5],
      [SplFloat, 0, 1.5, '1'],
      [SplString, '', 'a', 1],
      [SplBool, false, true, 1],
    ]) {
      const box = new Type();
      is(box.value, empty);
      box.value = good;
      throws(() => (box.value = bad), { name: 'UnexpectedValueException' });
      is([box.valueOf(), box.toJSON(), box.toString()], [good, good, String(good)]);
      is([new Type(good).value, box.__serialize()], [good, { value: good }]);
      box.__unserialize({ value: empty });
      is(box.value, empty);
    }
  },

  'an enum'({ SplEnum }) {
    class Suit extends SplEnum {
      static Hearts = 'h';
      static __default = 'h';
    }
    for (const owner of [Suit, new Suit()]) {
      is(owner.getConstList(), { Hearts: 'h' });
      is(owner.getConstList(true), { Hearts: 'h', __default: 'h' });
    }
    throws(() => new Suit('x'), { name: 'UnexpectedValueException' });
  },

  'the hooks for test tools'({ equalityTester, snapshotSerializer, SplQueue, SplInt }) {
    const tool = { equals: (a, b) => JSON.stringify(a) === JSON.stringify(b) };
    const compare = (a, b) => Reflect.apply(equalityTester, tool, [a, b, []]);
    is(compare(new SplQueue([1]), new SplQueue([1])), true);
    is(compare(new SplQueue([1]), new SplQueue([2])), false);
    same(compare([1], [1]), undefined);
    is([snapshotSerializer.test(new SplQueue()), snapshotSerializer.test([])], [true, false]);
    const format = { indent: '', maxDepth: 9, min: true, spacingInner: ' ', spacingOuter: '' };
    is(snapshotSerializer.serialize(new SplInt(3), format, '', 0, [], String), 'SplInt(3)');
  },
};
