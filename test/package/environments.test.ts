import { join } from 'node:path';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import * as unminified from 'spl-ts';
import { describe, expect, test, vi } from 'vitest';
import { folder, ROOT } from '../support/run.js';

/** Runs a program, minified with the library, in a realm with only these globals. Gives its exports. */
function runMinified(contents, globals = {}, setup = '') {
  const options = { bundle: true, minify: true, target: 'es2022', write: false };
  const stdin = { contents, resolveDir: ROOT };
  const { outputFiles } = buildSync({ stdin, format: 'iife', globalName: 'result', ...options });
  return runInNewContext(`${setup};${outputFiles[0].text};result`, { ...globals });
}

// As under Jest's jsdom: Node's modules are of another realm, and there is no global TextEncoder.
const { spl, realm } = runMinified(
  `export * as spl from 'spl-ts'; export const realm = { Array, Object, Uint8Array };`,
  { process },
);

describe('minified', () => {
  const classes = Object.keys(unminified).filter((name) =>
    /^class\b/.test(String(unminified[name])),
  );
  const shown = [...classes, 'Exception', 'RangeError', 'Error'];

  test.each(classes)('%s keeps its name, and has only public parents', (name) => {
    const parents = unminified.classParents(unminified[name]);
    expect([spl[name].name, spl.classParents(spl[name])]).toEqual([name, parents]);
    expect(shown).toEqual(expect.arrayContaining(parents));

    class Mine extends spl[name] {}
    expect([Mine.name, spl.classParents(Mine)]).toEqual(['Mine', [name, ...parents]]);
  });

  test('parents are those of PHP, or the public ones', () => {
    const { SplQueue, DomainException, SplInt, MemoizeIterator, Query } = spl;
    const subjects = [new SplQueue(), DomainException, SplInt, MemoizeIterator, Query];
    expect([...subjects, Query.fromAsync([])].map((one) => spl.classParents(one))).toEqual([
      ['SplDoublyLinkedList'],
      ['LogicException', 'Exception'],
      ['SplType'],
      ['AbstractIterator'],
      [],
      [],
    ]);
  });

  test('objects print under their names', () => {
    expect(inspect(new spl.SplQueue([1, 2]))).toBe('SplQueue(2) [ 1, 2 ]');
    expect(inspect(new spl.SplInt(1))).toBe('SplInt(1)');
    const objects = [new spl.SplFileInfo('a'), spl.Query.fromAsync([]), spl.toIterator([])];
    expect(objects.map((one) => one[Symbol.toStringTag])).toEqual([
      'SplFileInfo',
      'AsyncQuery',
      'IteratorView',
    ]);
  });

  test('containers and typed values are stored under their names', () => {
    const text = unminified.serialize(new unminified.SplQueue([new unminified.SplInt(1)]));
    expect(spl.serialize(new spl.SplQueue([new spl.SplInt(1)]))).toBe(text);
    expect(spl.unserialize(text, { classes: [spl.SplInt] }).top()).toBeInstanceOf(spl.SplInt);
  });
});

describe('with no global TextEncoder or TextDecoder', () => {
  const uses = [
    [(spl) => spl.serialize(['é']), 'a:1:{i:0;s:2:"é";}'],
    [(spl) => spl.serialize([1]), 'a:1:{i:0;i:1;}'],
    [(spl) => spl.unserialize('s:2:"é";'), 'é'],
    [(spl) => spl.unserialize(Uint8Array.of(78, 59)), null],
    [(spl) => [...spl.CsvFileObject.from('a,b\né,2')], [{ a: 'é', b: '2' }]],
    [(spl) => [...spl.CsvFileObject.from(Uint8Array.of(97, 10, 0xe9, 10))], [{ a: 'é' }]],
    [(spl) => new spl.SplTempFileObject().fputcsv(['é']), 3],
  ];
  const bare = runMinified(`export * from 'spl-ts';`);

  test.each(uses)("Node's are used: %#", (use, result) => expect(use(spl)).toEqual(result));

  test.each(uses)('without Node, the error names the cause and the cure: %#', (use) => {
    expect(() => use(bare)).toThrow(/^This environment has no Text(En|De)coder: set globalThis/);
  });
});

test("what files and the serializer hand out is of the caller's realm, and not of Node's", () => {
  const root = folder({ 'a.csv': 'a,b\n1,2\n' });
  const file = new spl.SplFileObject(join(root, 'a.csv'));
  expect(file.fstat()).toBeInstanceOf(realm.Object);
  expect(file.fstat().mtime).toBeTypeOf('number');
  expect(file.fgetcsv()).toBeInstanceOf(realm.Array);
  expect(file.freadBytes(1)).toBeInstanceOf(realm.Uint8Array);
  expect(new spl.CsvFileObject(file).current()).toBeInstanceOf(realm.Object);
  file.close();
  expect(new spl.FilesystemIterator(root).current()).toBeInstanceOf(realm.Object);
  expect(spl.serializeToBytes('é')).toBeInstanceOf(realm.Uint8Array);
  const bytes = spl.unserialize(Buffer.from('s:1:"\xff";', 'latin1'), { lossless: true });
  expect(bytes).toBeInstanceOf(realm.Uint8Array);
});

describe.each([
  ['has', `Symbol.dispose ??= Symbol('dispose')`],
  ['lacks', ''],
])('where the runtime %s Symbol.dispose', (_, setup) => {
  const program = `export * from 'spl-ts'; export function use(value) { using held = value; }`;
  const library = runMinified(program, { process }, setup);

  test.each([
    ['SplFileObject', (path) => [path, 'w']],
    ['SplTempFileObject', () => []],
    ['AtomicTempFileObject', (path) => [path]],
    ['AtomicTempFileGroup', () => []],
    ['CsvFileObject', (path) => [path, { mode: 'w' }]],
  ])('using closes %s', (name, argumentsFor) => {
    const file = new library[name](...argumentsFor(join(folder(), 'file')));
    const close = vi.spyOn(file, 'close');
    library.use(file);
    expect(close).toHaveBeenCalledOnce();
    expect('undefined' in file).toBe(false);
  });
});
