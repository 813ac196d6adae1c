import fs from 'node:fs';
import { basename } from 'node:path';
import fc from 'fast-check';
import { FilesystemIterator, GlobIterator, SplFileInfo, ValueError } from 'spl-ts';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { folder } from '../support/run.js';

const tree = (...names) => folder(Object.fromEntries(names.map((name) => [name, ''])));
const find = (pattern, options?) => [...new GlobIterator(pattern, 0, options).keys()];
const findIn = (root, pattern, options?) => (process.chdir(root), find(pattern, options));

const home = process.cwd();
afterEach(() => {
  vi.restoreAllMocks();
  process.chdir(home);
});

describe('ignore', () => {
  const all = ['a.ts', 'lib/src/e.ts', 'node_modules/b.ts', 'src/c.ts', 'src/node_modules/x/d.ts'];
  const root = tree(...all);

  test.each([
    'node_modules',
    'node_modules/',
    '**/node_modules',
    '**/node_modules/**',
    '{**/node_modules/**,other/**}',
    '{node_modules,other/**}',
    '{node_modules/,{a,b}/}',
  ])('%s keeps the search out of those folders, wherever it starts', (ignore) => {
    const readdir = vi.spyOn(fs, 'readdirSync');
    for (const start of ['', './', `${root}/`, `../${basename(root)}/`, `{${root},/none}/`]) {
      expect(findIn(root, `${start}**`, { ignore })).toEqual(
        ['a.ts', 'lib', 'lib/src', 'lib/src/e.ts', 'src', 'src/c.ts'].map((path) =>
          start.includes('{') ? `${root}/${path}` : start + path,
        ),
      );
    }
    expect(readdir.mock.calls.join()).not.toContain('node_modules');
  });

  test.each([
    ['src/**', [0, 1, 2]],
    ['./src', [0, 1, 2]],
    ['src//./c.ts', [0, 1, 2, 4]],
    ['src', [0, 2]],
    ['src/*.ts', [0, 1, 2, 4]],
    ['[a-c].ts', [1, 4]],
    ['a.ts/', [0, 1, 2, 3, 4]],
    ['a.ts/**', [0, 1, 2, 3, 4]],
    [
      ['lib', 'x'],
      [0, 2, 3],
    ],
    ['**', []],
  ])('%s', (ignore, kept) => {
    expect(findIn(root, '**/*.ts', { ignore })).toEqual(kept.map((i) => all[i]));
    expect(find(`${root}/**/*.ts`, { ignore })).toEqual(kept.map((i) => `${root}/${all[i]}`));
  });

  test('may be absolute', () => {
    const ignore = [`${root}/src`, `${root}/node_modules/**`];
    expect(findIn(root, '**/*.ts', { ignore })).toEqual(all.slice(0, 2));
    expect(find(`${root}/src/*`, { ignore })).toEqual([]);
  });

  test('starts at the working folder, and holds for names that are spelled out', () => {
    expect(findIn(root, 'lib/**/*.ts', { ignore: 'src/**' })).toEqual(['lib/src/e.ts']);
    expect(find(['a.ts', 'src/c.ts', 'src/*'], { ignore: 'src' })).toEqual(['a.ts']);
  });

  test('does not test the names above an absolute start', () => {
    expect(find(`${root}/node_modules/*`, { ignore: 'node_modules' })).toHaveLength(1);
  });

  test('sees through leading dots, and takes a link for its folder', () => {
    const other = tree('.a/b.log', '.a/c', 'real/d');
    fs.symlinkSync('real', `${other}/link`);
    expect(findIn(other, '{.a/,,*/}*', { ignore: ['*.log', 'link/**'] })).toEqual([
      '.a/c',
      'real',
      'real/d',
    ]);
  });
});

test('with dot, wildcards match a leading dot, but never . or ..', () => {
  const root = tree('.a/.b', '.a/c', 'd');
  expect(findIn(root, '**', { dot: true })).toEqual(['.a', '.a/.b', '.a/c', 'd']);
  expect(find(['?', '??', '*/[.]*'], { dot: true })).toEqual(['.a', '.a/.b', 'd']);
  expect(find('**')).toEqual(['d']);
});

test.each([
  ['docs/readme.md', ['Docs/README.md', 'docs/ReadMe.MD']],
  ['**/*.MD', ['Docs/README.md', 'docs/ReadMe.MD']],
  ['[a-c]', ['B']],
  ['[!a-c]', ['É', 'ς']],
  ['{é,Σ}', ['É', 'ς']],
])('without caseSensitive, %s finds names as they are on disk', (pattern, expected) => {
  const root = tree('Docs/README.md', 'docs/ReadMe.MD', 'B', 'É', 'ς');
  expect(findIn(root, pattern, { caseSensitive: false })).toEqual(expected);
  expect(find(`${root}/${pattern}`, { caseSensitive: false })).toHaveLength(expected.length);
  expect(find('*/*', { caseSensitive: false, ignore: 'DOCS' })).toEqual([]);
});

test('several patterns give their matches sorted and once, reading a folder once', () => {
  const root = tree('a.ts', 'b.md', 'src/c.ts');
  const readdir = vi.spyOn(fs, 'readdirSync');
  expect(findIn(root, ['**/*.ts', '**/*.md', 'a.ts', '*.ts', 'src/', 'src'])).toEqual([
    'a.ts',
    'b.md',
    'src',
    'src/c.ts',
  ]);
  expect(readdir).toHaveBeenCalledTimes(2);
  expect(find([`${root}/*.md`, '*.ts'])).toEqual([`${root}/b.md`, 'a.ts']);
  expect(find([])).toEqual([]);
});

test.each([
  ['{1..3}', ['{1..3}']],
  ['@(a|b)', ['@(a|b)']],
  ['**.log', ['x.log']],
  [
    ['a', '!a'],
    ['!a', 'a'],
  ],
])('%s is not special', (pattern, expected) => {
  const root = tree('1', '{1..3}', 'a', '!a', '@(a|b)', 'x.log', 'sub/y.log');
  expect(findIn(root, pattern)).toEqual(expected);
});

test.each([
  [[5], {}, 'Pattern must be a string'],
  [undefined, {}, 'a string or an array'],
  ['*', { ignore: /a/ }, 'Option ignore'],
  ['*', { dot: 1 }, 'Option dot must be a boolean'],
  ['*', { cwd: '/' }, 'Unknown option "cwd"'],
  ['*', ['dist'], '{ ignore }'],
])('a bad argument is refused (%#)', (pattern, options, message) => {
  expect(() => find(pattern, options)).toThrow(message);
});

test.each(['linux', 'win32'])('on %s, an escaped name matches itself alone', (platform) => {
  const chars = [...'a*?[]{},!^-:😀', ...(platform === 'linux' ? '\\' : '')];
  const name = fc.string({ unit: fc.constantFrom(...chars), minLength: 1, maxLength: 6 });
  const names = fc.sample(name, { seed: 1, numRuns: 60 }).map((one) => `_${one}`);
  process.chdir(tree(...names));
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  for (const one of names) {
    expect(find(GlobIterator.escape(one))).toEqual([one]);
    expect(find(`{${GlobIterator.escape(one)},none*}`)).toEqual([one]);
  }
});

describe('a long pattern', () => {
  const root = tree('a'.repeat(200), 'b/c');
  const fill = (piece, length = 20_000) => piece.repeat(length / piece.length);

  test.each(['[', '[!', '[\\', '[[:', '[[:a:]', '{', '{a,', '{a,aa}', '{a,*}', '*a', '**/z'])(
    'of %s ends',
    (piece) => expect(findIn(root, `${fill(piece)}z`)).toEqual([]),
  );

  test('matches', () => {
    expect(findIn(root, fill('*'))).toHaveLength(2);
    expect(find(`${fill('{a,', 15_000)}b${fill('}', 5000)}`)).toEqual(['b']);
    expect(find(`[${fill('b')}]/*`, { ignore: fill('[') })).toEqual(['b/c']);
  });

  test('is refused past the limit', () => {
    expect(() => find(fill('[', 100_001))).toThrow(ValueError);
  });

  test('matches rightly when it has more moves than are remembered', () => {
    const name = fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 150, maxLength: 150 });
    const names = [...new Set(fc.sample(name, { seed: 1, numRuns: 60 }))].sort();
    expect(findIn(tree(...names), `*a${'?'.repeat(40)}`)).toEqual(
      names.filter((one) => one.at(-41) === 'a'),
    );
  });
});

describe.each([
  'C:\\',
  '\\\\server\\share\\',
  '\\\\?\\C:\\',
  '//?/C:/',
  '\\\\.\\C:\\',
  '\\\\?\\UNC\\server\\share\\',
  '\\\\?\\Volume{0a-1b}\\',
])('on Windows, the root %s', (root) => {
  const slashed = root.replaceAll('\\', '/');

  /** Puts a real folder at the root, and nothing anywhere else. */
  function mount() {
    const real = tree('[d]/a.txt', '[d]/gen/b.txt');
    vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
    for (const method of ['readdirSync', 'lstatSync']) {
      const call = fs[method];
      vi.spyOn(fs, method).mockImplementation((given, options) => {
        const path = given.replaceAll('\\', '/').replace(/share$/, 'share/');
        if (!path.startsWith(slashed)) throw new Error('ENOENT');
        return call(`${real}/${path.slice(slashed.length)}`, options);
      });
    }
  }

  test('starts a glob', () => {
    mount();
    const expected = [`${slashed}[d]/a.txt`];
    expect(find(`${root}*\\*.txt`)).toEqual(expected);
    expect(find(`${root}*\\A.TXT`, { caseSensitive: false })).toEqual(expected);
    expect(find(`${GlobIterator.escape(`${root}[d]`)}\\*.txt`)).toEqual(expected);
    for (const ignore of ['gen', '*\\gen\\**', `${root}*\\gen`]) {
      expect(find(`${root}**\\*.txt`, { ignore })).toEqual(expected);
    }
  });

  test('is listed, and is the parent of what is in it', () => {
    mount();
    expect(`${new SplFileInfo(`${root}a`).getPathInfo()}`).toBe(root.replace('share\\', 'share'));
    expect([...new FilesystemIterator(root).keys()]).toEqual([`${root}[d]`]);
  });
});

test('a glob with no match has no real path', () => {
  const root = folder({ 'a.txt': '' });
  const paths = ['*.txt', '*.none'].map((name) =>
    new GlobIterator(`${root}/${name}`).getRealPath(),
  );
  expect(paths).toEqual([`${root}/a.txt`, undefined]);
});
