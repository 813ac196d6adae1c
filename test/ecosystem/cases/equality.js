import assert from 'node:assert/strict';
import * as spl from 'spl-ts';
import { containers, holders, priorities, storage } from './holders.js';
import { after, same } from './support.js';

const { ArrayObject, SplFixedArray, SplMaxHeap, SplMinHeap, SplQueue, SplStack } = spl;

class Jobs extends SplQueue {}
class Status extends spl.SplEnum {
  static Open = 'open';
  static Closed = 'closed';
}
class Door extends spl.SplEnum {
  static Open = 'open';
}

const range = (length) => Array.from({ length }, (_, i) => i);
const ranked = (text) => [...text].map((letter) => [letter, letter.charCodeAt(0)]);
const tied = (text) => [...text].map((letter) => [letter, 1]);
const tiedObjects = (text) => [...text].map((letter) => [{ letter }, 1]);
const consuming = () =>
  after(new SplQueue([1, 2]), (it) => it.setIteratorMode(SplQueue.IT_MODE_DELETE));
const moved = (it) => after(it, () => (it.rewind(), it.next()));

const EQUAL = {
  'queues, one of which has turned over': () => [
    new SplQueue([4998, 4999]),
    after(new SplQueue(range(5000)), (it) => range(4998).forEach(() => it.dequeue())),
  ],
  'lists filled from opposite ends': () => [
    new spl.SplDoublyLinkedList([1, 2]),
    after(new spl.SplDoublyLinkedList([2]), (it) => it.unshift(1)),
  ],
  'stacks, one of which was popped': () => [
    new SplStack([1]),
    after(new SplStack([1, 2]), (it) => it.pop()),
  ],
  'a new queue and a cleared one': () => [
    new SplQueue(),
    after(new SplQueue([1]), (it) => it.clear()),
  ],
  'queues whose cursors differ': () => [new SplQueue([1, 2]), moved(new SplQueue([1, 2]))],
  'queues, one of which has an id': () => [
    new SplQueue([1]),
    after(new SplQueue([1]), spl.splObjectId),
  ],
  'a queue and its clone': () => [new Jobs([1]), new Jobs([1]).clone()],
  'a queue and its serialized copy': () => [
    new SplQueue([1]),
    spl.unserialize(spl.serialize(new SplQueue([1]))),
  ],
  'min-heaps filled in opposite orders': () => [
    new SplMinHeap(range(9)),
    new SplMinHeap(range(9).reverse()),
  ],
  'max-heaps, one of which lost its top': () => [
    new SplMaxHeap(['a', 'b', 'c']),
    after(new SplMaxHeap(['c', 'z', 'b', 'a']), (it) => it.extract()),
  ],
  'heaps whose ties came in opposite orders': () => {
    const byLength = (a, b) => a.length - b.length;
    return [new SplMinHeap([...'abc'], byLength), new SplMinHeap([...'cba'], byLength)];
  },
  'priority queues filled in opposite orders': () => [
    priorities(ranked('abcde')),
    priorities(ranked('edcba')),
  ],
  'priority queues whose ties came in opposite orders': () => [
    priorities(tied('abc')),
    priorities(tied('cba')),
  ],
  'priority queues whose tied objects came in another order': () => [
    priorities(tiedObjects('aab')),
    priorities(tiedObjects('baa')),
  ],
  'priority queues, one of which changed a priority': () => [
    priorities([['a', 2]]),
    after(priorities([['a', 1]]), (it) => it.setPriority('a', 2)),
  ],
  'stable queues, one of which has served a tie': () => [
    priorities(tied('ab'), { stable: true }),
    after(priorities(tied('zab'), { stable: true }), (it) => it.extract()),
  ],
  'fixed arrays, one of which has shrunk': () => [
    SplFixedArray.fromArray([1]),
    after(SplFixedArray.fromArray([1, 2]), (it) => it.setSize(1)),
  ],
  'storages, one of which lost an object': () => {
    const gone = {};
    const full = after(storage([[gone]]), (it) => it.attach({ id: 1 }, 'a'));
    return [storage([[{ id: 1 }, 'a']]), after(moved(full), (it) => it.detach(gone))];
  },
  'ArrayObjects, one of which lost a key': () => [
    new ArrayObject(['a']),
    after(new ArrayObject(['a', 'b']), (it) => it.delete(1)),
  ],
  'ArrayObjects from an object and from a Map': () => [
    new ArrayObject({ 7: 'a' }),
    new ArrayObject(new Map([[7, 'a']])),
  ],
  'boxes, one of which was set later': () => [
    new spl.SplInt(2),
    after(new spl.SplInt(1), (it) => (it.value = 2)),
  ],
  'boxes of NaN': () => [new spl.SplFloat(NaN), new spl.SplFloat(NaN)],
  'booleans of one value': () => [new spl.SplBool(false), new spl.SplBool()],
  'enums of one value': () => [new Status('open'), new Status('open')],
  'file infos, one of which has been asked': () => [
    new spl.SplFileInfo('package.json'),
    after(new spl.SplFileInfo('package.json'), (it) => it.getSize()),
  ],
};

const UNEQUAL = {
  'queues of different lengths': () => [new SplQueue([1, 2]), new SplQueue([1])],
  'queues in different orders': () => [new SplQueue([1, 2]), new SplQueue([2, 1])],
  'an empty queue and one of undefined': () => [new SplQueue(), new SplQueue([undefined])],
  'a queue and a stack': () => [new SplQueue([1]), new SplStack([1])],
  'a queue and its subclass': () => [new SplQueue([1]), new Jobs([1])],
  'a queue and an array': () => [new SplQueue([1]), [1]],
  'an empty queue and an empty object': () => [new SplQueue(), {}],
  'a min-heap and a max-heap': () => [new SplMinHeap([1]), new SplMaxHeap([1])],
  'heaps that differ below the top': () => [new SplMinHeap([1, 2, 3]), new SplMinHeap([1, 2, 4])],
  'heaps that repeat different elements': () => [
    new SplMinHeap([1, 1, 2]),
    new SplMinHeap([1, 2, 2]),
  ],
  'priority queues with different ties': () => [priorities(tied('aab')), priorities(tied('abb'))],
  'stable queues that serve ties in different orders': () => [
    priorities(tied('ab'), { stable: true }),
    priorities(tied('ba'), { stable: true }),
  ],
  'fixed arrays of different sizes': () => [new SplFixedArray(1), new SplFixedArray(2)],
  'ArrayObjects with undefined under different keys': () => [
    new ArrayObject({ a: undefined }),
    new ArrayObject({ b: undefined }),
  ],
  'an ArrayObject and an ArrayIterator': () => [new ArrayObject([1]), new spl.ArrayIterator([1])],
  'true and false': () => [new spl.SplBool(true), new spl.SplBool(false)],
  'an SplInt and an SplFloat': () => [new spl.SplInt(1), new spl.SplFloat(1)],
  'a box and an empty object': () => [new spl.SplInt(1), {}],
  'enums of different values': () => [new Status('open'), new Status('closed')],
  'enums of different classes': () => [new Status('open'), new Door('open')],
  'a file info and a box of its path': () => [new spl.SplFileInfo('a'), new spl.SplString('a')],
};

/** To tell these apart, a tool has to count the equal members of a `Set`, or to ask our tester. */
export const UNEQUAL_TIES = {
  'priority queues with different tied objects': () => [
    priorities(tiedObjects('aa')),
    priorities(tiedObjects('ab')),
  ],
  'heaps with the same tied objects in different numbers': () =>
    ['aab', 'abb'].map(
      (text) =>
        new SplMinHeap(
          [...text].map((letter) => ({ letter })),
          () => 0,
        ),
    ),
};

export function equality({ test, matchers, expect, miscountsSets }) {
  for (const [matcher, { equal, unequal }] of Object.entries(matchers)) {
    const assertEqual = (a, b) => (equal(a, b), equal(b, a));
    const assertUnequal = (a, b) => (unequal(a, b), unequal(b, a));

    for (const [name, hold] of Object.entries(holders)) {
      test(`${matcher} accepts the same in ${name}`, () => assertEqual(hold(1), hold(1)));
      test(`${matcher} sees a difference in ${name}`, () => assertUnequal(hold(1), hold(2)));
    }
    for (const [name, hold] of Object.entries(containers)) {
      test(`${matcher} looks into what is nested in ${name}`, () => {
        const nested = (n) => hold(priorities([['job', n]]));
        assertEqual(nested(1), nested(1));
        assertUnequal(nested(1), nested(2));
      });
    }
    for (const [name, pair] of Object.entries(EQUAL)) {
      test(`${matcher} accepts ${name}`, () => assertEqual(...pair()));
    }
    for (const [name, pair] of Object.entries({
      ...UNEQUAL,
      ...(!miscountsSets && UNEQUAL_TIES),
    })) {
      test(`${matcher} tells apart ${name}`, () => assertUnequal(...pair()));
    }

    test(`${matcher} sees a change made since it last compared`, () => {
      const [a, b] = [priorities([['a', 1]]), priorities([['a', 1]])];
      assertEqual(a, b);
      b.setPriority('a', 2);
      assertUnequal(a, b);
    });

    test(`${matcher} keeps a list in IT_MODE_DELETE`, () => {
      const [a, b] = [consuming(), consuming()];
      equal(a, b);
      same([a.size, b.size], [2, 2]);
    });
  }

  for (const matcher of expect ? ['toContain', 'toContainEqual'] : []) {
    test(`${matcher} loops, and so empties a list in IT_MODE_DELETE`, () => {
      const queue = consuming();
      expect(queue)[matcher](2);
      assert.equal(queue.size, 0);
    });
  }

  test('what the tools compare is not among the keys', () => {
    for (const hold of Object.values(containers)) same(Object.keys(hold(1)), []);
    same([Object.keys(new spl.SplInt(1)), Object.keys(new spl.SplFileInfo('a'))], [[], []]);
  });

  test('what the tools compare is neither in JSON nor serialized', () => {
    assert.equal(JSON.stringify([new SplQueue([1]), new spl.SplInt(2)]), '[[1],2]');
    assert.equal(
      spl.serialize(new SplQueue([1])),
      'O:8:"SplQueue":3:{i:0;i:4;i:1;a:1:{i:0;i:1;}i:2;a:0:{}}',
    );
  });
}
