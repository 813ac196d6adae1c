import {
  hasCursor,
  hasLoops,
  indexed,
  is,
  isContainer,
  same,
  stepThrough,
  throws,
} from './support.js';

export default {
  'a list changes at both ends and by index'({ SplDoublyLinkedList }) {
    const list = new SplDoublyLinkedList(['b']);
    list.push('d');
    list.unshift('a');
    list.add(2, 'c');
    list.offsetSet(undefined, 'e');
    is([list.bottom(), list.top(), list.toArray()], ['a', 'e', [...'abcde']]);
    is([list.pop(), list.shift(), list.toArray()], ['e', 'a', [...'bcd']]);
    list.offsetSet(1, 'x');
    list.offsetUnset(0);
    is([list.offsetGet(0), list.at(-1), list.at(2)], ['x', 'd', undefined]);
    is(
      [-1, 0, 1, 2].map((index) => list.offsetExists(index)),
      [false, true, true, false],
    );
    throws(() => list.offsetGet(2), { name: 'OutOfRangeException' });
    throws(() => list.add(3, 'y'), { name: 'OutOfRangeException' });
  },

  'a list finds and removes a value'({ SplDoublyLinkedList }) {
    const list = new SplDoublyLinkedList('abac');
    is([list.indexOf('a'), list.indexOf('a', 1), list.indexOf('a', -2)], [0, 2, 2]);
    is([list.indexOf('z'), list.includes('b', 1), list.includes('b', 2)], [-1, true, false]);
    is([list.remove('a'), list.remove('z'), list.toArray()], [true, false, [...'bac']]);
  },

  'a list loops in each mode'({ SplDoublyLinkedList: List }) {
    const list = new List('abc');
    hasCursor(list, indexed(...'abc'));
    list.rewind();
    list.next();
    list.prev();
    is(list.current(), 'a');
    is([list.setIteratorMode(List.IT_MODE_LIFO), list.getIteratorMode()], [2, 2]);
    hasCursor(list, indexed(...'abc').reverse());
    list.setIteratorMode(List.IT_MODE_DELETE);
    is([[...list], list.count()], [[...'abc'], 0]);
    isContainer(new List('ab'), 'SplDoublyLinkedList', indexed('a', 'b'));
  },

  'a queue and a stack'({ SplQueue, SplStack }) {
    const queue = new SplQueue([1]);
    queue.enqueue(2);
    is([queue.peek(), queue.dequeue(), queue.dequeue(), queue.peek()], [1, 1, 2, undefined]);
    throws(() => queue.dequeue(), { name: 'RuntimeException' });
    const stack = new SplStack([1, 2]);
    is(
      [stack.peek(), [...stack], stack.offsetGet(0), new SplStack().peek()],
      [2, [2, 1], 2, undefined],
    );
    throws(() => stack.setIteratorMode(0), { name: 'RuntimeException' });
  },

  'a fixed array'({ SplFixedArray }) {
    const array = new SplFixedArray(3);
    array.offsetSet(0, 'a');
    same(array.set(1, 'b'), array);
    is([array.offsetGet(0), array.get(1), array.get(9), array.getSize()], ['a', 'b', undefined, 3]);
    is(
      [array.has(1), array.has(2), array.offsetExists(0), array.offsetExists(3)],
      [true, false, true, false],
    );
    throws(() => array.offsetGet(3), { name: 'OutOfBoundsException' });
    array.offsetUnset(0);
    is([array.delete(2), array.jsonSerialize()], [false, [undefined, 'b', undefined]]);
    is(array.delete(1), true);
    array.set(2, 'c').setSize(2);
    array.setSize(3);
    is(array.toArray(), [undefined, undefined, undefined]);

    const sparse = new Map([[2, 'c']]);
    is(SplFixedArray.fromArray(sparse).toArray(), [undefined, undefined, 'c']);
    is(SplFixedArray.fromArray(sparse, false).toArray(), ['c']);
    const full = SplFixedArray.fromArray(['a', 'b']);
    hasCursor(full, indexed('a', 'b'));
    hasCursor(full.getIterator(), indexed('a', 'b'));
    isContainer(full, 'SplFixedArray', indexed('a', 'b'));
  },

  'an array object and an array iterator hold keyed values'(spl) {
    for (const name of ['ArrayObject', 'ArrayIterator']) {
      const array = new spl[name]({ a: 1 }, 2);
      array.offsetSet('b', 2);
      same(array.set('7', 3), array);
      array.append(4);
      is(
        [...array.getArrayCopy()],
        [
          ['a', 1],
          ['b', 2],
          [7, 3],
          [8, 4],
        ],
      );
      is([array.offsetGet('a'), array.get(7), array.get('z')], [1, 3, undefined]);
      is(
        [array.offsetExists('a'), array.offsetExists('z'), array.has('8'), array.has(9)],
        [true, false, true, false],
      );
      array.offsetUnset(7);
      is([array.delete(8), array.delete(8), array.getFlags()], [true, false, 2]);
      array.setFlags(1);
      is(array.getFlags(), 1);
      isContainer(array, name, Object.entries({ a: 1, b: 2 }), { a: 1, b: 2 });
    }
  },

  'an array object and an array iterator sort'(spl) {
    for (const name of ['ArrayObject', 'ArrayIterator']) {
      function keysAfter(method, ...args) {
        const array = new spl[name]({ k2: 'x10', k10: 'x9', K3: 'X11' });
        array[method](...args);
        return [...array.keys()].join();
      }
      const byLength = (a, b) => a.length - b.length;
      is([keysAfter('asort'), keysAfter('ksort')], ['K3,k2,k10', 'K3,k10,k2']);
      is(keysAfter('asort', spl.SORT_NATURAL), 'K3,k10,k2');
      is(keysAfter('asort', spl.SORT_STRING | spl.SORT_FLAG_CASE), 'k2,K3,k10');
      is(keysAfter('ksort', spl.SORT_NATURAL), 'K3,k2,k10');
      is([keysAfter('natsort'), keysAfter('natcasesort')], ['K3,k10,k2', 'k10,k2,K3']);
      is(
        [keysAfter('uasort', byLength), keysAfter('uksort', byLength)],
        ['k10,k2,K3', 'k2,K3,k10'],
      );
    }
  },

  'an array object hands out iterators'({ ArrayObject, ArrayIterator }) {
    class Mine extends ArrayIterator {}
    class Other extends ArrayIterator {}
    const array = new ArrayObject(['a'], 0, Mine);
    is([array.getIteratorClass(), array.getIterator().constructor], [Mine, Mine]);
    array.setIteratorClass(Other);
    is(array.exchangeArray(['b', 'c']), new Map([[0, 'a']]));
    const iterator = array.getIterator();
    same(iterator.constructor, Other);
    hasCursor(iterator, indexed('b', 'c'));
    iterator.seek(1);
    is(iterator.current(), 'c');
    throws(() => iterator.seek(2), { name: 'OutOfBoundsException' });
  },

  'a storage maps objects to infos'({ SplObjectStorage }) {
    const [a, b, c, d] = [...'abcd'].map((name) => ({ name }));
    const storage = new SplObjectStorage([a]);
    storage.attach(b, 'B');
    storage.offsetSet(c, 'C');
    same(storage.set(d, 'D'), storage);
    is([storage.offsetGet(b), storage.get(c), storage.get({})], ['B', 'C', undefined]);
    for (const method of ['contains', 'offsetExists', 'has']) {
      is([storage[method](a), storage[method]({ ...a })], [true, false]);
    }
    throws(() => storage.offsetGet({}), { name: 'UnexpectedValueException' });
    is([storage.getHash(a).length, storage.getHash(a) === storage.getHash(b)], [32, false]);
    hasCursor(storage, indexed(a, b, c, d));
    storage.seek(2);
    storage.setInfo('new');
    is(
      [storage.getInfo(), stepThrough(storage, () => storage.getInfo())],
      ['new', [undefined, 'B', 'new', 'D']],
    );
    storage.detach(a);
    storage.offsetUnset(b);
    is([storage.delete(c), storage.delete(c)], [true, false]);
    hasLoops(storage, indexed(d));
    isContainer(storage, 'SplObjectStorage', indexed(d));
  },

  'a storage is a set'({ SplObjectStorage }) {
    const [a, b, c, d] = [...'abcd'].map((name) => ({ name }));
    function after(method) {
      const storage = new SplObjectStorage([a, b, c]);
      const count = storage[method](new SplObjectStorage().set(b, 'B').set(d, 'D'));
      return [count, storage.toArray(), storage.get(b)];
    }
    is(after('addAll'), [4, [a, b, c, d], 'B']);
    is(after('removeAll'), [2, [a, c], undefined]);
    is(after('removeAllExcept'), [1, [b], undefined]);
  },
};
