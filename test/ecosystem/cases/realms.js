import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { runInNewContext as foreign } from 'node:vm';
import * as spl from 'spl-ts';
import { same } from './support.js';

const { Query } = spl;

export function realms({ test }) {
  test('a Map from another realm keeps its keys', () => {
    const map = foreign(`new Map([['k', 1]])`);
    same([...Query.from(map).toMap()], [['k', 1]]);
    same([...spl.iteratorToMap(new spl.IteratorIterator(map))], [['k', 1]]);
    assert.equal(new spl.ArrayObject(map).get('k'), 1);
    assert.equal(spl.serialize(map), 'a:1:{s:1:"k";i:1;}');
  });

  if (typeof structuredClone === 'function') {
    test('a cloned Map gives its values, not pairs', () => {
      same(Query.from(structuredClone(new Map([['k', 1]]))).toArray(), [1]);
    });
  }

  test('a Set from another realm is counted, and is not serialized', () => {
    const set = foreign('new Set([1, 2])');
    same(Query.from(set).toArray(), [1, 2]);
    assert.equal(new spl.CountableIterator(set).count(), 2);
    assert.throws(() => spl.serialize(set), { name: 'TypeError' });
  });

  test('plain data from another realm is a tree, and is serialized', () => {
    const data = foreign(`({ a: [1, { b: 2 }], c: new Map([['k', 3]]) })`);
    same([...new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator(data))], [1, 2, 3]);
    assert.equal(spl.serialize(foreign('({})')), 'O:8:"stdClass":0:{}');
  });

  test('a Date from another realm is ordered among the others', () => {
    const heap = new spl.SplMinHeap([new Date(3), foreign('new Date(2)'), new Date(1)]);
    same(Array.from(heap, Number), [1, 2, 3]);
  });

  test("a file's mtime is compared with a new Date", () => {
    const { mtime } = statSync('package.json');
    assert.equal(Query.from([new Date(0), mtime]).max(), mtime);
  });

  test('a RegExp from another realm is a pattern', () => {
    same([...new spl.RegexIterator(['a', 'B'], foreign('/b/i'))], ['B']);
  });

  test('bytes from another realm are bytes', () => {
    const bytes = (text) => foreign(`new Uint8Array([${[...text].map((c) => c.charCodeAt(0))}])`);
    assert.equal(spl.unserialize(bytes('i:7;')), 7);
    assert.equal(spl.serialize(bytes('ab')), 's:2:"ab";');
    same([...spl.CsvFileObject.from(bytes('a,b\n1,2\n'))], [{ a: '1', b: '2' }]);
    using file = new spl.SplTempFileObject();
    file.fwrite(bytes('tea'));
    file.rewind();
    assert.equal(file.fgets(), 'tea');
  });

  test('a promise from another realm is never taken for a value', async () => {
    const resolved = foreign('(value) => Promise.resolve(value)');
    assert.throws(() => Query.from([1]).filter(resolved).toArray(), { name: 'TypeError' });
    assert.equal(await Query.fromAsync([1, 2, 3]).reduce((a, n) => resolved(a + n), 0), 6);
  });
}
