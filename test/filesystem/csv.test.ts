import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import {
  CsvFileObject,
  InvalidArgumentException,
  SplTempFileObject,
  UnexpectedValueException,
} from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { folder } from '../support/run.js';

const read = (content, options) => [...CsvFileObject.from(content, options)];
const utf16 = (text) => Buffer.from(text, 'utf16le');
const pathOf = (content) => join(folder({ 'data.csv': content }), 'data.csv');

describe('however it was saved, a file gives the same rows', () => {
  const table = [
    ['item', 'price', 'note'],
    ['Café', '3,50', '5 €; "strong"'],
    ['Tea', '2', 'two\nlines'],
  ];
  const rows = table.slice(1).map(([item, price, note]) => ({ item, price, note }));
  const encodings = {
    'UTF-8': (text) => Buffer.from(text),
    'UTF-8 with a mark': (text) => Buffer.from('\uFEFF' + text),
    'UTF-16LE': (text) => utf16('\uFEFF' + text),
    'UTF-16BE': (text) => utf16('\uFEFF' + text).swap16(),
    'UTF-16 with no mark': utf16,
    'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
  };
  const layouts = [
    (lines) => lines,
    (lines) => [...lines, ''],
    (lines, s) => [`sep=${s}`, ...lines],
    (lines, s) => ['', s + s, ...lines.flatMap((line) => [line, '', s + s, ' '])],
    (lines) => ['Prices', ...lines],
    (lines) => ['The "best, 12" prices', '', ...lines],
    (lines, s) => [`Prices${s}${s}`, `March${s}${s}`, s + s, ...lines],
    (lines, s) => ['Prices', `Exported${s}today`, '', ...lines],
    (lines, s) => lines.map((line) => line + s),
  ];

  test.each(Object.entries(encodings))('in %s', (_, encode) => {
    for (const separator of ',;\t') {
      const cell = (text) =>
        text.includes(separator) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
      const lines = table.map((row) => row.map(cell).join(separator));
      for (const eol of ['\n', '\r\n', '\r']) {
        for (const layout of layouts) {
          const text = layout(lines, separator).join(eol);
          expect(read(encode(text)), JSON.stringify(text)).toEqual(rows);
        }
      }
    }
  });
});

test.each([
  ['', []],
  ['a,b', []],
  ['name\nAda\nBo', [{ name: 'Ada' }, { name: 'Bo' }]],
  [
    'a;b\n1,5;2,5\n3,5;4,5',
    [
      { a: '1,5', b: '2,5' },
      { a: '3,5', b: '4,5' },
    ],
  ],
  ['Report, 2026\nname;price\nA;1,5', [{ name: 'A', price: '1,5' }]],
  ['Report, March 2026\n\nname,qty\nA,1', [{ name: 'A', qty: '1' }]],
  [',value\n0,x', [{ '': '0', value: 'x' }]],
  ['a, b\n1', [{ a: '1', b: '' }]],
  ['a,b\n5" nail,x', [{ a: '5" nail', b: 'x' }]],
])('reads %j', (text, rows) => expect(read(text)).toEqual(rows));

test.each([
  ['a,b,a\n1,2,3', /repeats the name "a", on line 1/],
  ['a,b\n1,2\n"x\ny",2\n1,2,3', /3 fields, but the header has 2, on line 5/],
  ['a,b\n1,2,3\n4,5,6', /3 fields, but the header has 2, on line 2/],
  ['price\n1,5\n2,5', /2 fields, but the header has 1, on line 2/],
  ['a,b\r1,2\r3,"open\r4,5', /Unclosed quote.* line 3/],
  ['a,b\n1,"open\n2,"x"\n', /Unclosed quote.* line 2/],
  ['a,b;c\n1,2;3', /Both "," and ";" .* line 1 .*"separator"/],
  [Buffer.from([...Buffer.from('a\néé\n'), 0xe9]), /line 3 .* not valid utf-8/],
  [Buffer.from('city\n\xcc\xee\xf1\xea\xe2\xe0', 'latin1'), /line 2 .*"encoding"/],
  ['name\nSmith, John\nDoe, Jane', /2 fields, but the header has 1, on line 2/],
  ['name,city\n\nAl,Rome,IT\nBo,Oslo,NO', /3 fields, but the header has 2, on line 3/],
  ['a,b\n1,2\n3,4\n\nTotal,count,mean\n4,2,2', /3 fields, but the header has 2, on line 5/],
  ['a,b\n1,"say "hi" now"', /after its closing quote, on line 2/],
  [Buffer.from('PK\x03\x04'), /workbook/],
])('refuses %j', (content, message) => {
  expect(() => read(content)).toThrow(UnexpectedValueException);
  expect(() => read(content)).toThrow(message);
});

test('a broken row keeps throwing until next() passes it', () => {
  const csv = CsvFileObject.from('a,b\n1,2,3\n4,5');
  expect(() => csv.valid()).toThrow(/line 2/);
  expect(() => csv.current()).toThrow(/line 2/);
  csv.next();
  expect([csv.current(), csv.key(), csv.getLine()]).toEqual([{ a: '4', b: '5' }, 1, 3]);
});

test('every guess can be read back, even one that rests on the last byte', () => {
  const bytes = Buffer.from('Title\r\na;b\r\n' + '1;2\r\n'.repeat(50_000) + '3;\xe9', 'latin1');
  using csv = new CsvFileObject(pathOf(bytes));
  const dialect = {
    encoding: 'windows-1252',
    bom: false,
    separator: ';',
    enclosure: '"',
    eol: '\r\n',
    headerLine: 2,
  };
  expect([csv.getDialect(), csv.getColumns(), [...csv].length]).toEqual([
    dialect,
    ['a', 'b'],
    50_001,
  ]);
  expect([read(bytes).at(-1), read(bytes, dialect).at(-1)]).toEqual(
    Array(2).fill({ a: '3', b: 'é' }),
  );
});

test.each([
  ['a|b\n1|2', { separator: '|' }],
  ["a,b\n'1','2'", { enclosure: "'" }],
  ['x,y\na,b\n1,2', { headerLine: 2 }],
  ['a,b\n1,2', { columns: ['a', 'b'] }],
  ['1,2', { columns: ['a', 'b'] }],
  ['x,x\n1,2', { columns: ['a', 'b'], headerLine: 1 }],
])('%j is read with %j', (text, options) =>
  expect(read(text, options)).toEqual([{ a: '1', b: '2' }]),
);

test('__proto__ is a column', () => {
  const [row] = read('__proto__,constructor\nx,y');
  expect([Object.entries(row), Object.getPrototypeOf(row)]).toEqual([
    [
      ['__proto__', 'x'],
      ['constructor', 'y'],
    ],
    Object.prototype,
  ]);
});

describe('writing', () => {
  test('gives back the same rows, to the writer and to a new reader', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a1 é,;\t"\n\r') });
    const rows = fc.oneof(
      fc.array(fc.record({ a: cell })),
      fc.array(fc.record({ a: cell, 'b;c': cell })),
    );
    const options = fc.record({
      separator: fc.constantFrom(...',;\t'),
      encoding: fc.constantFrom('utf-8', 'utf-16be'),
      bom: fc.constant(true),
    });
    const path = pathOf('');
    const property = fc.property(rows, options, (written, chosen) => {
      using writer = new CsvFileObject(path, { mode: 'w', escapeFormulas: false, ...chosen });
      writer.writeRows(written);
      using reader = new CsvFileObject(path);
      expect([[...writer], [...reader]]).toEqual([written, written]);
    });
    fc.assert(property, { seed: 85, numRuns: 500 });
  });

  test('keeps formulas as text, and numbers as numbers', () => {
    const path = pathOf('');
    using csv = new CsvFileObject(path, { mode: 'w', columns: ['=h'] });
    csv.writeRows([['=1+1'], ['@x'], ['+a'], ['-2+3'], [-5], ['-1.5']]);
    expect(readFileSync(path, 'utf8')).toBe("'=h\n'=1+1\n'@x\n'+a\n'-2+3\n-5\n-1.5\n");
  });

  test("appends in the file's own dialect", () => {
    const path = pathOf(Buffer.from('a;b\r\n\xe9;1', 'latin1'));
    using csv = new CsvFileObject(path, { mode: 'a' });
    csv.writeRow({ b: 2, a: 'ü' });
    expect(() => csv.writeRow({ c: 1 })).toThrow(InvalidArgumentException);
    expect(() => csv.writeRow([1, 2, 3])).toThrow(InvalidArgumentException);
    expect(() => csv.writeRow({ a: {} })).toThrow(TypeError);
    expect(readFileSync(path, 'latin1')).toBe('a;b\r\né;1\r\nü;2\r\n');
  });

  test('keeps the header, the order of columns and the encoding of an open file', () => {
    using file = new SplTempFileObject(undefined, { encoding: 'windows-1250' });
    const copy = new CsvFileObject(file);
    copy.writeRows(CsvFileObject.from('@id,2025,2024'));
    new CsvFileObject(file).writeRow(
      new Map([
        ['@id', 'łódź'],
        [2024, 1],
      ]),
    );
    expect([...file]).toEqual(["'@id,2025,2024\n", 'łódź,,1\n']);
  });

  test('checks its options before it empties the file', () => {
    const path = pathOf('kept');
    expect(() => new CsvFileObject(path, { mode: 'w', separator: ';;' })).toThrow(
      /single character/,
    );
    expect(readFileSync(path, 'utf8')).toBe('kept');
  });
});
