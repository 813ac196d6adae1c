import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as spl from 'spl-ts';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { folder as folderOf, ROOT, spawn } from '../support/run.js';

let folder, path;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'spl-options-'));
  path = join(folder, 'kept.csv');
  writeFileSync(path, 'kept');
});
afterEach(() => rmSync(folder, { recursive: true }));

const likePhp = {
  SplFileObject: (options) => new spl.SplFileObject(path, 'w', options),
  openFile: (options) => new spl.SplFileInfo(path).openFile('w', options),
};
const others = {
  SplTempFileObject: (options) => new spl.SplTempFileObject(0, options),
  AtomicTempFileObject: (options) => new spl.AtomicTempFileObject(path, options),
  AtomicTempFileGroup: (options) => new spl.AtomicTempFileGroup(options),
  CsvFileObject: (options) => new spl.CsvFileObject(path, options),
  'CsvFileObject.from': (options) => spl.CsvFileObject.from('a', options),
  'CsvFileObject.stream': (options) => spl.CsvFileObject.stream(new Blob([]), options),
  GlobIterator: (options) => new spl.GlobIterator(path, 0, options),
};

test.each(Object.entries({ ...likePhp, ...others }))(
  '%s refuses options that are not an object, and touches no file',
  (name, open) => {
    const booleans = name in others ? [true, false] : [];
    // A static method takes a number for the index that a callback is given.
    const numbers = name.includes('.') ? [] : [0o600, 0];
    for (const options of ['latin1', '', ...numbers, ['a'], () => {}, ...booleans]) {
      expect(() => open(options)).toThrow(TypeError);
      expect(() => open(options)).toThrow(/^Options must be an object/);
    }
    expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['kept.csv'], 'kept']);
    for (const none of [undefined, null]) expect(() => open(none).close?.()).not.toThrow();
  },
);

test.each(Object.entries(likePhp))('%s takes PHP’s useIncludePath', (_, open) => {
  for (const useIncludePath of [false, true]) {
    const file = open(useIncludePath);
    file.fputcsv([String(useIncludePath), 'é'], null);
    file.close();
    expect(readFileSync(path, 'utf8')).toBe(`${useIncludePath},é\n`);
  }
});

const collect = (rows) => spl.Query.fromAsync(rows).toArray();

describe('a method that is a callback ignores the index or key', () => {
  const { CsvFileObject, Query } = spl;
  const texts = ['a\n1', 'a\n2'];
  const rows = [[{ a: '1' }], [{ a: '2' }]];
  const byName = (values) => new Map(values.map((value, i) => [`file ${i}`, value]));

  test('CsvFileObject.from', () => {
    class Own extends CsvFileObject {}
    const fromMap = [];
    byName(texts).forEach((...args) => fromMap.push(CsvFileObject.from(...args)));
    for (const files of [
      texts.map(CsvFileObject.from),
      texts.map(CsvFileObject.from, CsvFileObject),
      Query.from(texts).map(Own.from.bind(Own)),
      Query.from(byName(texts)).map(CsvFileObject.from),
      fromMap,
    ])
      expect(Array.from(files, (csv) => [...csv])).toEqual(rows);
    expect(texts.map(Own.from, Own)[0]).toBeInstanceOf(Own);
  });

  test('CsvFileObject.stream', async () => {
    const blobs = texts.map((text) => new Blob([text]));
    for (const streams of [
      blobs.map(CsvFileObject.stream),
      Query.from(byName(blobs)).map(CsvFileObject.stream),
    ])
      expect(await Promise.all(Array.from(streams, collect))).toEqual(rows);
  });

  test('openFile', () => {
    const info = new spl.SplFileInfo(path);
    const files = ['r', 'r+'].map(info.openFile, info);
    expect(files.map((file) => file.fgets())).toEqual(['kept', 'kept']);
    for (const file of files) file.close();
  });
});

describe('header: false', () => {
  const text = 'Ann,Oslo\nBob,Bern\n';

  test('is refused on reading, where it would lose the first row', () => {
    writeFileSync(path, text);
    const options = { header: false };
    using both = new spl.CsvFileObject(path, { ...options, mode: 'r+' });
    for (const read of [
      () => spl.CsvFileObject.from(text, options),
      () => spl.CsvFileObject.stream(new Blob([text]), options),
      () => new spl.CsvFileObject(path, options),
      () => [...both],
    ])
      expect(read).toThrow(/header: false.*"columns" option/);
  });

  test('does no harm with columns, or on writing, and nor do other unknown options', () => {
    const count = (options) => [...spl.CsvFileObject.from(text, options)].length;
    expect(count({ header: false, columns: ['name', 'city'] })).toBe(2);
    expect(count({ header: true, skipEmptyLines: true })).toBe(1);
    using csv = new spl.CsvFileObject(path, { mode: 'w', header: false });
    csv.writeRow({ a: 1 });
    expect([...csv]).toEqual([{ a: '1' }]);
  });
});

test('a bare signal stands for { signal }', async () => {
  const controller = new AbortController();
  const rows = spl.CsvFileObject.stream(new Blob(['a\n1\n2']), controller.signal);
  expect((await rows.next()).value).toEqual({ a: '1' });
  controller.abort(new Error('Stopped'));
  await expect(rows.next()).rejects.toThrow('Stopped');
});

test('an undefined encoding leaves an open file its own', () => {
  using file = new spl.SplTempFileObject(undefined, { encoding: 'windows-1250' });
  file.fwrite('city\nŁódź\n');
  expect([...new spl.CsvFileObject(file, { encoding: undefined })]).toEqual([{ city: 'Łódź' }]);
});

test('every option accepts undefined under exactOptionalPropertyTypes', () => {
  const program = `
    import * as spl from 'spl-ts/filesystem';

    declare const signal: AbortSignal | undefined;
    type Unset<Options> = Record<keyof Options, undefined>;
    declare const text: Unset<spl.TextOptions>;
    declare const atomic: Unset<spl.AtomicOptions>;
    declare const csv: Unset<spl.CsvOptions>;
    declare const stream: Unset<spl.CsvStreamOptions>;
    declare const glob: Unset<spl.GlobOptions>;

    new spl.SplFileObject('a', 'r', text).fputcsv([], { eol: undefined, separator: undefined });
    new spl.SplFileInfo('a').openFile('r', text);
    new spl.SplTempFileObject(0, text);
    new spl.AtomicTempFileObject('a', atomic);
    new spl.AtomicTempFileGroup(atomic);
    new spl.GlobIterator('*', 0, glob);
    new spl.GlobIterator('*', undefined, glob);
    new spl.CsvFileObject('a', csv);
    spl.CsvFileObject.from('a', csv);
    spl.CsvFileObject.stream(new Blob([]), stream);
    for await (const row of spl.CsvFileObject.stream(new Blob([]), { signal, columns: ['id'] })) {
      row.id.length;
      // @ts-expect-error The columns still type the rows.
      row.name;
    }

    // The exported types are as they were, and a subclass may still name them.
    declare const options: spl.CsvOptions;
    export const copy: { separator?: string; encoding?: string; keepEscapes?: boolean } = options;
    export class Info extends spl.SplFileInfo {
      override openFile<V>(mode?: string, options?: spl.TextOptions) {
        return super.openFile<V>(mode, options);
      }
    }
    export class Table<Row> extends spl.CsvFileObject<Row> {
      constructor(path: string, options?: spl.CsvOptions) {
        super(path, options);
      }
    }
    // @ts-expect-error A bare signal works at run time only.
    spl.CsvFileObject.stream(new Blob([]), signal!);
  `;
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'ES2022',
    module: 'Preserve',
    types: [],
    paths: { 'spl-ts/*': [join(ROOT, 'dist/esm/*/index.d.ts')] },
  };
  const files = { 'main.ts': program, 'tsconfig.json': JSON.stringify({ compilerOptions }) };
  const { stdout, status } = spawn('tsc', ['-p', folderOf(files)]);
  expect([stdout, status]).toEqual(['', 0]);
});
