import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext as foreign } from 'node:vm';
import { CsvFileObject, SplTempFileObject } from 'spl-ts';
import { expect, test } from 'vitest';
import { folder } from '../support/run.js';

test('a row may be a Map, and a cell a Date, from another realm', () => {
  const path = join(folder(), 'dates.csv');
  const file = new CsvFileObject(path, { mode: 'w' });
  file.writeRow(foreign(`new Map([['size', 1], ['at', new Date(0)]])`));
  file.close();
  expect(readFileSync(path, 'utf8')).toMatch(/^size,at\r?\n1,1970-01-01T00:00:00.000Z\r?\n$/);
});

test.each(['Uint8Array.of(97, 10, 49)', 'Uint8Array.of(97, 10, 49).buffer'])(
  'CSV is read from %s of another realm',
  (code) => expect([...CsvFileObject.from(foreign(code))]).toEqual([{ a: '1' }]),
);

test('bytes from another realm are written', () => {
  expect(new SplTempFileObject().fwrite(foreign('Uint8Array.of(1, 2)'))).toBe(2);
});
