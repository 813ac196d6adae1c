import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as spl from 'spl-ts';
import { describe, expect, test, vi } from 'vitest';
import { folder, run } from '../support/run.js';
import { script } from '../support/script.js';

const { SplFileObject, SplTempFileObject } = spl;
const open = (content, ...args) =>
  new SplFileObject(join(folder({ file: content }), 'file'), ...args);
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('text', () => {
  const encodings = [
    ['UTF-8', (text) => Buffer.from(text), ''],
    ['UTF-8 with a mark', (text) => Buffer.from(text), '\uFEFF'],
    ['UTF-16LE', utf16, '\uFEFF'],
    ['UTF-16BE', (text) => utf16(text).swap16(), '\uFEFF'],
  ];

  test.each(encodings)('in %s stays whole, and ftell() stays exact', (_, encode, mark) => {
    const line = fc.tuple(
      fc.constantFrom('a', 'é', '€', '😀', 'Ċ', 'ਅ'),
      fc.constantFrom(0, 1, 70, 255, 30000),
    );
    const property = fc.property(fc.array(line), (specs) => {
      const lines = specs.map(([char, count]) => `x${char.repeat(count)}\n`);
      using file = open(encode(mark + lines.join('')));
      const ends = lines.map((_, i) => encode(mark + lines.slice(0, i + 1).join('')).length);
      expect(Array.from(file, (text) => [text, file.ftell()])).toEqual(
        lines.map((text, i) => [text, ends[i]]),
      );
    });
    fc.assert(property, { seed: 85, numRuns: 25 });
  });

  test.each(encodings)(
    'in %s is never split by fread, fgetc or a maximum length',
    (_, encode, mark) => {
      using file = open(encode(mark + 'aé€😀z'));
      for (const read of [() => file.fread(3), () => file.fgetc()]) {
        let text = '';
        for (file.rewind(); !file.eof();) text += read();
        expect(text).toBe(mark + 'aé€😀z');
      }
      file.setMaxLineLen(1);
      expect([...file]).toEqual([...'aé€😀z']);
    },
  );

  test('that is not valid is an error at its line, after the good lines', () => {
    const bytes = Buffer.from('ok\nok\ncaf\xe9 \x80\n', 'latin1');
    const lines = open(bytes).values();
    expect([lines.next().value, lines.next().value]).toEqual(['ok\n', 'ok\n']);
    expect(() => lines.next()).toThrow(/line 3 .* not valid utf-8.*"encoding"/);
    expect([...open(bytes, 'r', { encoding: 'windows-1252' })][2]).toBe('café €\n');
  });

  test('is written in the encoding, or not at all', () => {
    using file = open('', 'w+', { encoding: 'windows-1252' });
    file.fwrite('é€');
    expect(() => file.fwrite('aĊ')).toThrow('Cannot write "Ċ" in windows-1252');
    expect([...readFileSync(file.getPathname())]).toEqual([0xe9, 0x80]);
  });

  test('is appended in the encoding that the mark announces', () => {
    using file = open(utf16('\uFEFFa\n').swap16(), 'a+');
    file.fwrite('b\n');
    expect([...file.openFile('r', { encoding: 'utf-16' })]).toEqual(['a\n', 'b\n']);
  });

  test('in an unknown encoding is refused before the file is emptied', () => {
    const path = join(folder({ file: 'kept' }), 'file');
    expect(() => new SplFileObject(path, 'w', { encoding: 'klingon' })).toThrow(spl.ValueError);
    expect(readFileSync(path, 'utf8')).toBe('kept');
  });
});

test('bytes go in and out unchanged, between lines', () => {
  const bytes = Uint8Array.from({ length: 256 }, (_, i) => 255 - i);
  using file = new SplTempFileObject();
  for (const data of ['héad\n', bytes, 'tail']) file.fwrite(data);
  file.rewind();
  expect([file.fgets(), file.freadBytes(256), file.fgets(), file.eof()]).toEqual([
    'héad\n',
    bytes,
    'tail',
    true,
  ]);
});

test.each(['valid', 'eof'])('a loop on %s() and fgets() gets every line', (method) => {
  using file = open('a\n\nb\n');
  const lines = [];
  while (file[method]() === (method === 'valid')) lines.push(file.fgets());
  expect(lines).toEqual(['a\n', '\n', 'b\n']);
});

test('a line or record over the limit is refused with its number', () => {
  const options = { maxRecordSize: 10 };
  expect([...open('123456789\néééé\n', 'r', options)]).toHaveLength(2);
  for (const long of ['éééééé\nz', 'x'.repeat(1e6)]) {
    expect(() => [...open('ok\n' + long, 'r', options)]).toThrow(
      /line 2 .* over 10 bytes.*maxRecordSize/,
    );
  }
  const file = open('ok\n"' + 'x\n'.repeat(1e5), 'r', { maxRecordSize: 1e4 });
  file.setFlags(SplFileObject.READ_CSV);
  expect(() => [...file]).toThrow(/line 2 /);
  expect(() => [...open('x'.repeat(2 ** 26 + 1))]).toThrow(spl.OverflowException);
});

test('a quoted field may span many windows', () => {
  const field = 'é"\n'.repeat(1e5);
  using file = new SplTempFileObject();
  file.fputcsv([field, 'b']);
  file.fputcsv(['=1+1', '-5'], { escapeFormulas: true });
  file.setFlags(SplFileObject.READ_CSV);
  expect([...file]).toEqual([
    [field, 'b'],
    ["'=1+1", '-5'],
  ]);
});

test('a system error is the cause, and a closed file says so', () => {
  expect(() => new SplFileObject(join(folder(), 'missing'))).toThrow(
    expect.objectContaining({
      name: 'RuntimeException',
      cause: expect.objectContaining({ code: 'ENOENT' }),
    }),
  );
  const file = open('a\nb\n');
  file.fgets();
  file.close();
  file.close();
  expect(() => file.fgets()).toThrow(/is closed/);
});

test('an override of current() is honoured, and the chosen classes are built', () => {
  class Loud extends SplFileObject {
    current() {
      return super.current().toUpperCase();
    }
  }
  class Info extends spl.SplFileInfo {}
  const directory = new spl.FilesystemIterator(folder({ file: 'a\nb' }));
  directory.setInfoClass(Info);
  directory.setFileClass(Loud);
  const [info] = directory;
  expect([info.constructor, info.getPathInfo().constructor, [...info.openFile()]]).toEqual([
    Info,
    Info,
    ['A\n', 'B'],
  ]);
  expect(() => directory.setInfoClass(Date)).toThrow(TypeError);
});

test('a temporary file spills to a file that has no name', () => {
  vi.stubEnv('TMPDIR', folder());
  using file = new SplTempFileObject(4);
  file.fwrite('abcd');
  expect(file.fstat().ino).toBe(0);
  file.fwrite('e');
  expect([
    file.fstat().mode & 0o777,
    file.fstat().nlink,
    readdirSync(process.env.TMPDIR),
    [...file],
  ]).toEqual([0o600, 0, [], ['abcde']]);
  vi.unstubAllEnvs();
});

test('standard input is read through a pipe, and copied to standard output', () => {
  const code = `const input = new spl.SplFileObject('php://stdin'); input.rewind(); input.fgets(); input.fpassthru();`;
  expect(run('sh', ['-c', 'printf "a\\nb\\nc" | node "$@"', '-', ...script(code)])).toBe('b\nc');
});

test('a dropped file is closed when it is collected', () => {
  const code = `import { fstatSync, openSync, closeSync } from 'node:fs';
    const fd = openSync('package.json'); closeSync(fd);
    (() => void new spl.SplFileObject('package.json'))();
    const isOpen = () => { try { return !!fstatSync(fd); } catch { return false; } };
    const before = isOpen();
    for (let i = 0; i < 5; i++) { await new Promise((go) => setTimeout(go)); gc(); }
    console.log(before, isOpen());`;
  expect(run('node', script(code))).toBe('true false\n');
});
