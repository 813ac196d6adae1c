import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as spl from 'spl-ts';
import { afterEach, beforeEach, expect, test } from 'vitest';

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
    for (const options of ['latin1', '', 0o600, 0, ['a'], () => {}, ...booleans]) {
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
