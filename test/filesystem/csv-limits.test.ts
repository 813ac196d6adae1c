import { CsvFileObject, OverflowException, SplFileObject, SplTempFileObject } from 'spl-ts';
import { expect, test } from 'vitest';
import { run } from '../support/run.js';
import { script } from '../support/script.js';

test('a record has at most 1,048,576 fields, however it is read', () => {
  const file = new SplTempFileObject(-1);
  file.fwrite(`${','.repeat(2 ** 20 - 1)}\n${','.repeat(2 ** 20)}\n`);
  file.rewind();
  expect(file.fgetcsv().length).toBe(2 ** 20);
  expect(() => file.fgetcsv()).toThrow(/line 2 .* over 1048576 fields/);
  file.setFlags(SplFileObject.READ_CSV);
  expect(() => [...file]).toThrow(OverflowException);
  expect(() => [...new CsvFileObject(file)]).toThrow(OverflowException);
});

test('a long field of doubled quotes or line breaks takes little more memory than its text', () => {
  const code = `for (const piece of ['""', '\\n\\n']) {
    const [row] = spl.CsvFileObject.from('a\\n"x' + piece.repeat(3e6) + '"');
    console.log(row.a.length);
  }`;
  expect(run('node', ['--max-old-space-size=48', ...script(code)])).toBe('3000001\n6000001\n');
});
