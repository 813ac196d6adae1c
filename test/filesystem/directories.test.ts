import fs from 'node:fs';
import { join } from 'node:path';
import * as spl from 'spl-ts';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { folder } from '../support/run.js';

const { RecursiveDirectoryIterator, RecursiveIteratorIterator, GlobIterator, SplFileInfo } = spl;
const { SKIP_DOTS, FOLLOW_SYMLINKS, UNIX_PATHS } = spl.FilesystemIterator;

afterEach(() => void vi.restoreAllMocks());

test('a walk makes no stat call, and opens no descriptor', () => {
  const root = folder({ 'a/b/c': '', d: '' });
  const spies = ['statSync', 'lstatSync', 'openSync', 'opendirSync'].map((name) =>
    vi.spyOn(fs, name),
  );
  const walk = new RecursiveIteratorIterator(new RecursiveDirectoryIterator(root, SKIP_DOTS), 1);
  expect([...walk].map((entry) => entry.isDir() || entry.getType())).toEqual([
    true,
    true,
    'file',
    'file',
  ]);
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
});

test('a folder that has vanished throws, or is skipped on request', () => {
  const walk = (flags) => {
    const root = folder({ a: '', 'b/gone': '', c: '' });
    const tree = new RecursiveDirectoryIterator(root, SKIP_DOTS);
    return Array.from(new RecursiveIteratorIterator(tree, 0, flags), (entry) => {
      fs.rmSync(join(root, 'b'), { recursive: true, force: true });
      return entry.getFilename();
    });
  };
  expect(() => walk(0)).toThrow(
    expect.objectContaining({
      name: 'UnexpectedValueException',
      cause: expect.objectContaining({ code: 'ENOENT' }),
    }),
  );
  expect(walk(RecursiveIteratorIterator.CATCH_GET_CHILD)).toEqual(['a', 'c']);
});

test('two folders that link to each other are each entered once a branch', () => {
  const root = folder({ 'a/': '', 'b/': '' });
  fs.symlinkSync('../b', join(root, 'a/to-b'));
  fs.symlinkSync('../a', join(root, 'b/to-a'));
  const walk = new RecursiveIteratorIterator(
    new RecursiveDirectoryIterator(root, SKIP_DOTS | FOLLOW_SYMLINKS),
  );
  expect(Array.from(walk, () => walk.getInnerIterator().getSubPathname())).toEqual([
    'a/to-b/to-a',
    'b/to-a/to-b',
  ]);
});

test('rewinding reads the folder again, and seek() counts entries', () => {
  const root = folder({ b: '' });
  const names = new spl.FilesystemIterator(root);
  fs.writeFileSync(join(root, 'a'), '');
  expect([...names].map((entry) => entry.getFilename())).toEqual(['a', 'b']);
  names.seek(1);
  expect(() => names.seek(3)).toThrow(spl.OutOfBoundsException);
  expect(names.getFilename()).toBe('b');
});

describe('a glob', () => {
  const root = folder({
    'a.ts': '',
    'src/b.ts': '',
    'src/c.js': '',
    'src/x/d.ts': '',
    '.git/e.ts': '',
    'lib/{f}.ts': '',
  });
  fs.symlinkSync('..', join(root, 'src/up'));
  const find = (pattern) =>
    Array.from(new GlobIterator(`${root}/${pattern}`).keys(), (path) =>
      path.slice(root.length + 1),
    );

  test.each([
    ['**/*.ts', ['a.ts', 'lib/{f}.ts', 'src/b.ts', 'src/x/d.ts']],
    ['src/**', ['src/b.ts', 'src/c.js', 'src/up', 'src/x', 'src/x/d.ts']],
    ['src/**/**/d.ts', ['src/x/d.ts']],
    ['{src/x,lib}/*.{t,j{s,x},ts}', ['lib/{f}.ts', 'src/x/d.ts']],
    ['{a,a,?}.ts', ['a.ts']],
    ['lib/{f}.ts', ['lib/{f}.ts']],
    ['*/', ['lib', 'src']],
    ['.g*/[[:lower:]].ts', ['.git/e.ts']],
    ['src/*/a.ts', ['src/up/a.ts']],
  ])('%s', (pattern, expected) => expect(find(pattern)).toEqual(expected));

  test('reads only the folders that can match', () => {
    const readdir = vi.spyOn(fs, 'readdirSync');
    find('s*/x/*.ts');
    expect(readdir.mock.calls.map(([path]) => path)).toEqual([`${root}/`, `${root}/src/x/`]);
  });

  test.each([
    '*a'.repeat(60) + 'b',
    '{a,*}'.repeat(60) + 'b',
    '{a,b}'.repeat(200),
    '**/'.repeat(60) + 'b',
    '['.repeat(999),
  ])('that would take exponential time by backtracking or expansion ends (%#)', (pattern) =>
    expect(
      new GlobIterator(
        `${folder({ ['a/a/a/' + 'a'.repeat(199)]: '', ['a'.repeat(199)]: '' })}/${pattern}`,
      ).count(),
    ).toBe(0),
  );
});

describe('on Windows', () => {
  const pretend = (listing = {}) => {
    vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
    const dirent = (name) => ({ name, isFile: () => name.includes('.'), isDirectory: () => true });
    vi.spyOn(fs, 'readdirSync').mockImplementation((path) => listing[path].map(dirent));
    vi.spyOn(fs, 'lstatSync').mockImplementation(() => dirent('folder'));
  };

  test.each([
    ['C:\\docs\\a.txt', ['C:\\docs', 'a.txt', 'C:\\docs']],
    ['C:/docs\\sub\\', ['C:/docs', 'sub', 'C:/docs']],
    ['C:\\a.txt', ['C:', 'a.txt', 'C:\\']],
    ['C:a.txt', ['', 'a.txt', 'C:']],
    ['\\\\server\\share\\a', ['\\\\server\\share', 'a', '\\\\server\\share']],
  ])('%s is split', (path, expected) => {
    pretend();
    const info = new SplFileInfo(path);
    expect([info.getPath(), info.getBasename(), `${info.getPathInfo()}`]).toEqual(expected);
  });

  test('paths are joined with a backslash, unless UNIX_PATHS is set', () => {
    pretend({ 'C:\\': ['d'], 'C:\\d': ['a.txt'] });
    const walk = (flags) => [
      ...new RecursiveIteratorIterator(new RecursiveDirectoryIterator('C:\\', flags)).keys(),
    ];
    expect([walk(SKIP_DOTS), walk(SKIP_DOTS | UNIX_PATHS)]).toEqual([
      ['C:\\d\\a.txt'],
      ['C:\\d/a.txt'],
    ]);
  });

  test('a glob takes a drive and backslashes', () => {
    pretend({ 'C:/d/': ['a.txt', 'b.md'] });
    expect([...new GlobIterator('C:\\d\\*.txt').keys()]).toEqual(['C:/d/a.txt']);
  });
});

test('elsewhere, a backslash is part of a name', () => {
  expect(new SplFileInfo('a\\b').getFilename()).toBe('a\\b');
});
