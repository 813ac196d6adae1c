import { Readable } from 'node:stream';
import { CsvFileObject, SplTempFileObject, UnexpectedValueException } from 'spl-ts';
import { expect, test } from 'vitest';

function fileOf(hex, encoding) {
  const file = new SplTempFileObject(undefined, { encoding });
  file.fwrite(Buffer.from(hex, 'hex'));
  file.rewind();
  return file;
}

test.each([
  ['windows-1252', 'ff61ff80', 'ÿaÿ€'],
  ['euc-kr', '8c63b0a1', '똠가'],
  ['euc-kr', '8141c652a2e6', '갂힣€'],
  ['gbk', 'a2e381308130', '€\x80'],
  ['shift_jis', '1a1c7f', '\x1a\x1c\x7f'],
  ['ibm866', '1a1c7f', '\x1a\x1c\x7f'],
  ['koi8-u', 'aebe', 'ўЎ'],
])('%s reads %s as %j, by the line and by the character', (encoding, hex, text) => {
  const file = fileOf(hex, encoding);
  expect([...text].map(() => file.fgetc()).join('')).toBe(text);
  expect([...file]).toEqual([text]);
});

test.each([
  ['euc-kr', '8c20'],
  ['euc-kr', 'c9a1'],
  ['euc-jp', '81'],
  ['big5', '8140'],
  ['windows-874', 'db'],
  ['windows-1253', 'aa'],
])('%s has no text for %s', (encoding, hex) =>
  expect(() => [...fileOf(hex, encoding)]).toThrow(/not valid/),
);

test('ISO-2022-JP is read by the line, and is not cut where it would lose its mode', () => {
  const file = fileOf('1b2442454443661b28420a', 'iso-2022-jp');
  expect(() => file.fgetc()).toThrow(UnexpectedValueException);
  expect([...file]).toEqual(['田中\n']);
});

test('ÿ can be written in Windows-1252', () => {
  const file = fileOf('', 'windows-1252');
  file.fwrite('ÿ');
  file.rewind();
  expect([...file.freadBytes(9)]).toEqual([0xff]);
});

const CUT = 'ok 🎉'.slice(0, 4);

test.each(['utf-8', 'utf-16le', 'utf-16be'])(
  'half a surrogate pair is written as U+FFFD in %s',
  (encoding) => {
    const file = fileOf('', encoding);
    file.fwrite(`${CUT}\udf89\udf89 ${CUT}\n`);
    file.fputcsv([CUT, '\udf89']);
    expect([...file]).toEqual(['ok 🎉\uFFFD ok \uFFFD\n', '"ok \uFFFD",\uFFFD\n']);

    const table = fileOf('', encoding);
    const csv = new CsvFileObject(table);
    csv.writeRow({ [CUT]: CUT });
    csv.writeRows([[CUT], ['🎉']]);
    expect([...new CsvFileObject(table)]).toEqual(
      ['ok \uFFFD', 'ok \uFFFD', '🎉'].map((cell) => ({ 'ok \uFFFD': cell })),
    );
  },
);

test('half a surrogate pair in CSV text is read as U+FFFD', async () => {
  const text = `a\n${CUT}\n${CUT}`;
  const rows = [{ a: 'ok \uFFFD' }, { a: 'ok \uFFFD' }];
  expect([...CsvFileObject.from(text)]).toEqual(rows);
  const streamed = CsvFileObject.stream(Readable.from([text]));
  expect(await Readable.from(streamed).toArray()).toEqual(rows);
});

test('a single-byte encoding has no U+FFFD, and refuses half a surrogate pair', () => {
  const file = fileOf('', 'windows-1252');
  expect(() => file.fwrite(CUT)).toThrow('Cannot write "\\ud83c" in windows-1252: it is half a');
  expect(file.fstat().size).toBe(0);
  const rows = [{ a: 'é' }, { a: 'b' }, { a: CUT }];
  expect(() => new CsvFileObject(file).writeRows(rows)).toThrow(UnexpectedValueException);
  expect([...file]).toEqual(['a\n', 'é\n', 'b\n']);
});
