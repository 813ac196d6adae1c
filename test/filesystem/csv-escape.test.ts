import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CsvFileObject, ValueError } from 'spl-ts';
import { expect, test } from 'vitest';
import { php } from '../php/php.js';
import { advisedOptions } from '../support/csv-tables.js';
import { folder } from '../support/run.js';

const ESCAPE = { escape: '\\' };
const notesOf = (text, options) => [...CsvFileObject.from(text, options)].map((row) => row.note);

test("reads what PHP's fputcsv writes, less the backslash before a quote", async () => {
  const text = await php(
    `$file = fopen('php://memory', 'w+');
    fputcsv($file, ['id', 'note'], escape: '\\\\');
    foreach ($input as $id => $note) fputcsv($file, [$id, $note], escape: '\\\\');
    return stream_get_contents($file, null, 0);`,
    ['say \\"hi\\"', 'say "hi"', 'C:\\dir\\new', 'a\\,b', 'two\nlines'],
  );
  expect(text).toContain('0,"say \\"hi\\""');
  expect(notesOf(text, ESCAPE)).toEqual([
    'say "hi"',
    'say "hi"',
    'C:\\dir\\new',
    'a\\,b',
    'two\nlines',
  ]);
});

test.each([
  ['"say \\"hi\\""', 'say "hi"'],
  ['"C:\\\\"', 'C:\\'],
  ['"two\\\nlines"', 'two\nlines'],
  ['two\\\nlines', 'two\nlines'],
  ['two\\\r\nlines', 'two\r\nlines'],
  ['a\\,b', 'a,b'],
  ['\\"a', '"a'],
  ['a\\\\', 'a\\'],
  ['\\N', '\\N'],
])('%j is %j, and the lines after it are counted', (cell, note) => {
  const csv = CsvFileObject.from(`id,note\n1,${cell}\n2,end`, ESCAPE);
  expect(Array.from(csv, (row) => [row.note, csv.getLine()])).toEqual([
    [note, 2],
    ['end', 2 + note.split('\n').length],
  ]);
});

test.each([
  ['"say \\"hi\\""', 'say "hi"'],
  ['"5\\""', '5"'],
  ['"a\\",b"', 'a",b'],
])('is never guessed, and the error for %j names it', (cell, note) => {
  const text = `id,note\n0,x\n1,${cell}\n`;
  const attempt = () => notesOf(text);
  expect(attempt).toThrow(
    expect.toSatisfy(({ message }) => advisedOptions(message)[0].escape === '\\'),
  );
  expect(notesOf(text, ESCAPE)).toEqual(['x', note]);
});

test('is for reading only, and leaves the file as it was', () => {
  const path = join(folder({ 'a.csv': 'a\n1\n' }), 'a.csv');
  for (const mode of ['w', 'a'])
    expect(() => new CsvFileObject(path, { mode, ...ESCAPE })).toThrow(/reading only/);
  using csv = new CsvFileObject(path, { mode: 'r+', ...ESCAPE });
  expect(() => csv.writeRow([2])).toThrow(/reading only/);
  expect(readFileSync(path, 'utf8')).toBe('a\n1\n');
});

test.each([{ escape: '\\\\' }, { escape: true }, { escape: ';', separator: ';' }])(
  '%j is refused',
  (bad) => expect(() => notesOf('a', bad)).toThrow(ValueError),
);
