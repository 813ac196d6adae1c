import fs from 'node:fs';
import { join } from 'node:path';
import {
  AtomicTempFileGroup,
  AtomicTempFileObject,
  CsvFileObject,
  RuntimeException,
  SplFileObject,
  ValueError,
} from 'spl-ts';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { folder, ROOT, run } from '../support/run.js';
import { script } from '../support/script.js';

const pathOf = (content) => join(folder({ 'data.csv': content }), 'data.csv');
const textOf = (path) => fs.readFileSync(path, 'utf8');
/** Runs a shell command in which `node "$@"` runs the code. */
const shell = (command, code, cwd = folder()) =>
  run('sh', ['-c', command, '-', ...script(code)], cwd);
const failure = (code) => Object.assign(new Error(code), { code });

function append(content, options, ...rows) {
  const path = pathOf(content);
  using csv = new CsvFileObject(path, { mode: 'a', ...options });
  csv.writeRows(rows);
  return textOf(path).slice(content.length);
}

afterEach(() => vi.restoreAllMocks());

describe('appending', () => {
  test.each([
    ['x,y\n1,2\n', { columns: ['y', 'x'] }, { x: 3, y: 4 }, '3,4\n'],
    ['x,y\n1,2\n', { columns: ['y', 'x'] }, [4, 3], '3,4\n'],
    ['x,y\n1,2', { columns: ['y'] }, [4], '\n,4\n'],
    ['Title\n\nx;y\n1;2\n', { columns: ['y', 'x'] }, [4, 3], '3;4\n'],
    ['x,y\n1,2\n', { columns: ['a', 'b'], headerLine: 1 }, { b: 4, a: 3 }, '3,4\n'],
    ['tea,none\nbun,3\n', { columns: ['item', 'n'] }, { item: 'jam', n: 1 }, 'jam,1\n'],
    ['1,1\n', { columns: ['y', 'x'] }, { x: 3, y: 4 }, '4,3\n'],
    ['x,y\n5" nail,"a""\nb"\n', {}, [3, 4], '3,4\n'],
    ['x\n', {}, ['＝1'], "'＝1\n"],
    ['x\n', {}, ['\n1'], `"'\n1"\n`],
    ['x,y\n', { comment: '#' }, ['#1', '#2'], '"#1",#2\n'],
  ])('to %j with %j, %j is %j', (content, options, row, added) =>
    expect(append(content, options, row)).toBe(added),
  );

  test.each([
    ['x,y\n1,2\n', { columns: ['x', 'z'] }, /no column "z" .* only x, y/],
    ['x,y\n1,2\n', { columns: ['a', 'b'] }, /no column "a"/],
    ['x,y\n1,"open\n2,3\n', {}, /Unclosed quote.* line 2/],
    [`x,y\r\n${'1,"2"\r\n'.repeat(20_000)}1,"a""`, {}, /Unclosed quote.* line 20002/],
  ])('is refused, case %#', (content, options, message) =>
    expect(() => append(content, options, [3, 4])).toThrow(message),
  );

  test('two appenders on a new file write one header', () => {
    const path = pathOf('');
    using first = new CsvFileObject(path, { mode: 'a', separator: ';' });
    using second = new CsvFileObject(path, { mode: 'a' });
    first.writeRow({ x: 1, y: 2 });
    second.writeRow({ y: 4, x: 3 });
    first.writeRow([5, 6]);
    expect([textOf(path), [...second].length]).toEqual(['x;y\n1;2\n3;4\n5;6\n', 3]);
  });

  test('the loser of a race for the header erases its own', () => {
    const path = pathOf('');
    using csv = new CsvFileObject(path, { mode: 'a' });
    const write = fs.writeSync;
    vi.spyOn(fs, 'writeSync').mockImplementationOnce((...args) => {
      fs.appendFileSync(path, 'x,y\n1,2\n');
      return write(...args);
    });
    csv.writeRow({ y: 4, x: 3 });
    expect(textOf(path)).toBe('x,y\n1,2\n\n\n\n\n3,4\n');
  });

  test('a write-only file works if it is empty, and else names the mode', () => {
    const path = pathOf('');
    using empty = new SplFileObject(path, 'w');
    new CsvFileObject(empty).writeRows([{ a: 1 }, { a: 2 }]);
    using filled = new SplFileObject(path, 'a');
    expect(() => new CsvFileObject(filled).writeRow({ a: 3 })).toThrow(/mode "a\+"/);
    expect(textOf(path)).toBe('a\n1\n2\n');
  });
});

describe('a failure leaves whole rows', () => {
  test.each([[{ b: 1 }], [{ a: '田' }], [undefined]])('before the row %j', (bad) => {
    const path = pathOf('');
    using csv = new CsvFileObject(path, { mode: 'w', encoding: 'windows-1252' });
    function* rows() {
      yield* [{ a: 1 }, { a: 2 }, { a: 3 }];
      if (!bad) throw new Error('The source broke');
      yield* [bad, { a: 4 }];
    }
    expect(() => csv.writeRows(rows())).toThrow();
    expect(textOf(path)).toBe('a\n1\n2\n3\n');
  });

  test('at the limit of a file’s size', () => {
    const root = folder();
    const code = `const rows = Array(500).fill(['123456']);
      const csv = (name, mode) => new spl.CsvFileObject(name, { mode, columns: ['id'] });
      const [one, many, php] = [csv('one', 'a'), csv('many', 'w'), new spl.SplFileObject('php', 'a')];
      php.fputcsv(['id']);
      for (const write of [
        () => rows.forEach((row) => one.writeRow(row)),
        () => many.writeRows(rows),
        () => rows.forEach((row) => php.fputcsv(row)),
      ]) try { write(); } catch (error) { console.log(error.cause.code); }`;
    expect(shell('ulimit -f 1; node "$@"', code, root)).toBe('EFBIG\n'.repeat(3));
    const [one, ...others] = ['one', 'many', 'php'].map((name) => textOf(join(root, name)));
    expect(one).toMatch(/^id\n(123456\n){72,}$/);
    expect(others).toEqual([one, one]);
  });

  test('and those of another appender', () => {
    const path = pathOf('id\n');
    using csv = new CsvFileObject(path, { mode: 'a' });
    const write = fs.writeSync;
    vi.spyOn(fs, 'writeSync')
      .mockImplementationOnce((fd, bytes) => write(fd, bytes, 0, 2))
      .mockImplementationOnce(() => {
        fs.appendFileSync(path, '9\n');
        throw failure('ENOSPC');
      });
    expect(() => csv.writeRow([7345])).toThrow(/ENOSPC$/);
    expect(textOf(path)).toBe('id\n\n\n9\n');
  });
});

describe('pipes', () => {
  test.each([
    ['node "$@"', '/dev/stdout', 'w'],
    ['node "$@" | cat', '/dev/stdout', 'a'],
    ['mkfifo fifo; cat fifo & node "$@"; wait', 'fifo', 'w'],
  ])('%s takes rows', (command, path, mode) => {
    const code = `new spl.CsvFileObject('${path}', { mode: '${mode}' }).writeRows([{ a: 1 }, { a: 2 }]);`;
    expect(shell(command, code)).toBe('a\n1\n2\n');
  });

  test('fpassthru is in order, and complete at exit', () => {
    const big = 'x'.repeat(2 ** 19);
    const code = `for (const title of 'ab') { console.log(title); new spl.SplFileObject('big').fpassthru(); }
      new spl.SplFileObject('php://stdout', 'w').fwrite('end'); process.exit();`;
    const output = shell('node "$@" | (sleep 0.2; cat)', code, folder({ big }));
    expect(output.replaceAll(big, '*')).toBe('a\n*b\n*end');
  });
});

describe('atomic writes', () => {
  test.each(['ln', 'current/../conf'])('resolve %s as the system does', (name) => {
    const root = folder({ conf: 'unrelated', 'rel/v1/': '' });
    fs.symlinkSync('rel/v1', `${root}/current`);
    fs.symlinkSync('current/../conf', `${root}/ln`);
    using group = new AtomicTempFileGroup();
    group.open(`${root}/conf`).fwrite('top');
    group.open(`${root}/${name}`).fwrite('new');
    group.commit();
    expect([textOf(`${root}/conf`), textOf(`${root}/rel/conf`)]).toEqual(['top', 'new']);
    expect(() => new AtomicTempFileObject(`${root}/missing/../conf`)).toThrow(/ENOENT/);
  });

  test('take permissions', () => {
    const path = pathOf('old');
    using file = new AtomicTempFileObject(path, { permissions: 0o660 });
    file.commit();
    expect(fs.statSync(path).mode & 0o777).toBe(0o660);
    expect(() => new AtomicTempFileGroup({ permissions: -1 })).toThrow(ValueError);
  });

  test('wait out a refusal by Windows, but not for ever', () => {
    const path = pathOf('old');
    using file = new AtomicTempFileObject(path);
    const refuse = () => {
      throw failure('EPERM');
    };
    vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
    vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
    const rename = vi.spyOn(fs, 'renameSync').mockImplementation(refuse);
    expect(() => file.commit()).toThrow(RuntimeException);
    rename.mockReset().mockImplementationOnce(refuse).mockImplementationOnce(refuse);
    file.commit();
    expect(textOf(path)).toBe('');
  });

  test('split a file into more parts than there are descriptors', () => {
    const code = `const parts = new spl.AtomicTempFileGroup({ permissions: 0o444 });
      const files = Array.from({ length: 100 }, (_, n) => parts.open('part-' + n));
      for (const line of ['a\\n', 'b\\n']) for (const file of files) file.fwrite(line);
      parts.commit();
      let lines = 0;
      for (const part of new spl.GlobIterator('part-*')) {
        const file = part.openFile();
        lines += spl.iteratorCount(file);
        file.close();
      }
      console.log(String(lines));`;
    // Node opens the modules of `dist/` all at once, so this takes the bundle.
    const program = `import * as spl from '${ROOT}.tmp/library/index.js'; ${code}`;
    const command = 'ulimit -n 64; node --input-type=module --eval "$1"';
    expect(run('sh', ['-c', command, '-', program], folder())).toBe('200\n');
  });
});
