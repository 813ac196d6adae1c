import assert from 'node:assert/strict';
import * as spl from 'spl-ts';
import { same } from './support.js';

/** What leans on the host's globals, or on names that a minifier changes. */
export function platform({ test, lacksTextEncoder }) {
  test(`the host ${lacksTextEncoder ? 'lacks' : 'has'} a TextEncoder`, () => {
    assert.equal(typeof TextEncoder, lacksTextEncoder ? 'undefined' : 'function');
  });

  test('text is serialized and read back', () => {
    assert.equal(spl.serialize([1]), 'a:1:{i:0;i:1;}');
    assert.equal(spl.serialize('é😀'), 's:6:"é😀";');
    assert.equal(spl.unserialize('s:6:"é😀";'), 'é😀');
  });

  test('CSV is read from memory', () => {
    same([...spl.CsvFileObject.from('item;price\nthé;3\n')], [{ item: 'thé', price: '3' }]);
  });

  test('classParents gives the public parents by name', () => {
    same(spl.classParents(new spl.SplQueue()), ['SplDoublyLinkedList']);
    same(spl.classParents(new spl.SplMinHeap()), ['SplHeap']);
    same(spl.classParents(new spl.OverflowException()).slice(0, 1), ['RuntimeException']);
  });

  test('a container and an exception keep their names', () => {
    assert.match(spl.serialize(new spl.SplMinHeap()), /^O:10:"SplMinHeap"/);
    assert.throws(() => new spl.SplQueue().dequeue(), { name: 'RuntimeException' });
  });

  test('using closes a file and a memo', () => {
    let file;
    let isOpen = true;
    function* source() {
      try {
        yield* [1, 2];
      } finally {
        isOpen = false;
      }
    }
    {
      using temp = new spl.SplTempFileObject();
      using memo = new spl.MemoizeIterator(source());
      file = temp;
      memo.rewind();
      same([memo.current(), isOpen], [1, true]);
    }
    assert.equal(isOpen, false);
    assert.throws(() => file.fgets(), /closed/);
  });

  if (typeof structuredClone === 'function') {
    test('structuredClone gives an empty object for a container', () => {
      same(Reflect.ownKeys(structuredClone(new spl.SplQueue([1]))), []);
    });
  }
}
