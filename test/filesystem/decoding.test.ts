import { SplTempFileObject, UnexpectedValueException } from 'spl-ts';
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

test.each(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'])(
  'half a surrogate pair cannot be written in %s',
  (encoding) => {
    const file = fileOf('', encoding);
    expect(() => file.fwrite('a\ud83d')).toThrow(/"\\ud83d".*half a surrogate pair/);
    expect(file.fstat().size).toBe(0);
  },
);
