import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { CsvFileObject, SplFileObject, ValueError } from 'spl-ts';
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

test.each([
  ['id,css\n', '1,"\\"a\\";b;c"\n', '"a";b;c'],
  ['id;css\n', '1;"x,\\"a\\",b,c"\n', 'x,"a",b,c'],
  ['id,css\n', '1,"{\\"a\\":\\"x|y|z\\"}"\n', '{"a":"x|y|z"}'],
])('another separator within escaped quotes does not split %j%j', (header, row, css) => {
  const text = header + row.repeat(3);
  expect(() => notesOf(text)).toThrow(/"escape".*MySQL.*"keepEscapes".*fputcsv/);
  expect([...CsvFileObject.from(text, ESCAPE)]).toEqual(Array(3).fill({ id: '1', css }));
});

test('a backslash at the end of a quoted value is no escape', () => {
  expect(notesOf('id,note\n1,"C:\\a;b\\"\n2,"D:\\;x\\"')).toEqual(['C:\\a;b\\', 'D:\\;x\\']);
});

test('with keepEscapes, a file from fputcsv gives what fgetcsv gives, however it is read', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'aé \\\\\\"",;|\t\n\r'), maxLength: 6 });
  const table = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 4 });
  const inputs = fc.sample(fc.tuple(table, fc.constantFrom(...',;\t')), { seed: 85, numRuns: 400 });
  const results = await php(
    `return array_map(function ($case) {
      [$rows, $separator] = $case;
      $file = fopen('php://memory', 'w+');
      fputcsv($file, ['id', 'a', 'b'], $separator, escape: '\\\\');
      foreach ($rows as $id => $row) fputcsv($file, [$id, ...$row], $separator, escape: '\\\\');
      $text = stream_get_contents($file, null, 0);
      rewind($file);
      for ($read = []; $row = fgetcsv($file, null, $separator, escape: '\\\\'); ) $read[] = $row;
      return [$text, array_slice($read, 1)];
    }, $input);`,
    inputs,
  );
  const files = folder(Object.fromEntries(results.map(([text], i) => [`${i}.csv`, text])));
  async function* byteByByte(text) {
    for (const byte of Buffer.from(text)) yield Uint8Array.of(byte);
  }

  let sound = 0;
  for (const [i, [text, expected]] of results.entries()) {
    const [written, separator] = inputs[i];
    const path = join(files, `${i}.csv`);
    const options = i % 2 ? { keepEscapes: true } : { ...ESCAPE, keepEscapes: true };
    const readers = [
      () => CsvFileObject.from(text, options),
      () => new CsvFileObject(path, options),
      () => new CsvFileObject(new SplFileObject(path), options),
      () => CsvFileObject.stream(new Blob([text]), options),
      () => CsvFileObject.stream(byteByByte(text), { ...options, separator, headerLine: 1 }),
    ];
    const isSound = JSON.stringify(expected.map((row) => row.slice(1))) === JSON.stringify(written);
    if (isSound) sound++;
    // In a garbled file a lone CR can fall outside quotes, where PHP takes it for no line break.
    else if (text.includes('\r')) continue;
    for (const open of readers) {
      const rows = [];
      let csv;
      try {
        csv = open();
        for await (const row of csv) rows.push(Object.values(row));
      } catch (error) {
        // PHP garbles some of its own files, as where a value ends in a backslash.
        if (isSound || error.name !== 'UnexpectedValueException') throw error;
        continue;
      } finally {
        csv?.close?.();
      }
      const padded = expected.map(([id, a = '', b = '']) => [id, a, b]);
      expect(rows, JSON.stringify(text)).toEqual(padded);
    }
  }
  expect(sound).toBeGreaterThan(150);
});

test('keepEscapes keeps any escape character, and is a boolean for reading only', () => {
  expect(notesOf('id,note\n1,"a^"b"', { escape: '^', keepEscapes: true })).toEqual(['a^"b']);
  expect(notesOf('id,note\n1,"a\\"b"', { ...ESCAPE, keepEscapes: false })).toEqual(['a"b']);
  expect(() => notesOf('a', { keepEscapes: 'yes' })).toThrow(TypeError);
  const path = join(folder({ 'a.csv': 'a\n1\n' }), 'a.csv');
  expect(() => new CsvFileObject(path, { mode: 'w', keepEscapes: true })).toThrow(/reading only/);
  expect(readFileSync(path, 'utf8')).toBe('a\n1\n');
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
