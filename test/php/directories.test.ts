import { chmodSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as spl from 'spl-ts';
import { beforeAll, expect, test } from 'vitest';
import { folder } from '../support/run.js';
import { list, SEED } from './agree.js';
import { outcome } from './common.js';
import { php } from './php.js';

const files = {
  'a.txt': 'one',
  'b c.md': '',
  '.hidden': '',
  'é\n.txt': '',
  'sub/a.md': '',
  'sub/deep/x.txt': '',
  'empty/': '',
};
const root = folder(files);
const loop = folder({ 'in/file': '' });
const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();

// The same trees, at the same paths, in PHP's file system.
beforeAll(async () => {
  const links = [
    ['sub', join(root, 'link')],
    ['nowhere', join(root, 'broken')],
    ['..', join(loop, 'in/up')],
  ];
  for (const [target, path] of links) symlinkSync(target, path);
  chmodSync(join(root, 'a.txt'), 0o640);
  utimesSync(join(root, 'a.txt'), 1000, 2000);

  const paths = [
    ...Object.entries(files).map(([name, content]) => [`${root}/${name}`, content]),
    [`${loop}/in/file`, ''],
  ];
  await php(
    `foreach ($input[0] as [$path, $content]) {
      mkdir(dirname("{$path}x"), 0777, true);
      if ($path[-1] !== '/') file_put_contents($path, $content);
    }
    foreach ($input[1] as [$target, $path]) symlink($target, $path);
    chmod('${root}/a.txt', 0640);
    return touch('${root}/a.txt', 2000, 1000);`,
    [paths, links],
  );
});

test('file infos answer as in PHP', async () => {
  const general = 'getType isFile isDir isLink isReadable getLinkTarget getRealPath'.split(' ');
  const cases = [
    ...['a.txt', 'sub', 'link', 'link/a.md', 'missing'].flatMap((name) =>
      general.map((method) => [name, method]),
    ),
    ...['getSize', 'getPerms', 'getMTime', 'isExecutable', 'isWritable'].flatMap((method) => [
      ['a.txt', method],
      ['missing', method],
    ]),
    ...['getType', 'isFile', 'isLink', 'getSize'].map((method) => ['broken', method]),
    ['sub', 'openFile'],
  ];
  const expected = await php(
    `return array_map(fn($case) => [$case, outcome(fn() => new SplFileInfo("${root}/$case[0]")->{$case[1]}())], $input);`,
    cases,
  );
  const ask = ([name, method]) =>
    outcome(() => new spl.SplFileInfo(join(root, name))[method]() ?? false);
  expect(cases.map((one) => [one, ask(one)])).toEqual(expected);
});

test.each([0, 16, 32, 256, 4096, 4096 | 16384, 288 | 4096])(
  'a walk with flags %i finds what PHP finds',
  async (flags) => {
    const expected = await php(`
    $walk = new RecursiveIteratorIterator(new RecursiveDirectoryIterator('${root}/', ${flags}), 1);
    foreach ($walk as $key => $value) {
      $at = $walk->getInnerIterator();
      $rows[] = [$key, "$value", is_string($value) ? null : [$value::class, $value->getPath(), $value->isDir()],
        $at->getSubPath(), $at->getSubPathname(), $at->isDot(), $at->getExtension(), $walk->getDepth()];
    }
    return $rows;`);
    const walk = new spl.RecursiveIteratorIterator(
      new spl.RecursiveDirectoryIterator(root + '/', flags),
      1,
    );
    const actual = Array.from(walk.entries(), ([key, value]) => {
      const at = walk.getInnerIterator();
      const info =
        typeof value === 'string' ? null : [value.constructor.name, value.getPath(), value.isDir()];
      return [
        key,
        `${value}`,
        info,
        at.getSubPath(),
        at.getSubPathname(),
        at.isDot(),
        at.getExtension(),
        walk.getDepth(),
      ];
    });
    expect(sorted(actual)).toEqual(sorted(expected));
  },
);

test('regex filters see file entries as in PHP', async () => {
  const expected = await php(`
    $tree = fn() => new RecursiveDirectoryIterator('${root}', 4096);
    return array_map(fn($found) => array_map(strval(...), iterator_to_array($found, false)), [
      new RegexIterator(new RecursiveIteratorIterator($tree()), '/txt$/'),
      new RecursiveIteratorIterator(new RecursiveRegexIterator($tree(), '/(sub|md)$/')),
      new RecursiveIteratorIterator(new ParentIterator($tree()), 1),
    ]);`);
  const tree = () => new spl.RecursiveDirectoryIterator(root, 4096);
  const actual = [
    new spl.RegexIterator(new spl.RecursiveIteratorIterator(tree()), /txt$/),
    new spl.RecursiveIteratorIterator(new spl.RecursiveRegexIterator(tree(), /(sub|md)$/)),
    new spl.RecursiveIteratorIterator(new spl.ParentIterator(tree()), 1),
  ];
  expect(actual.map((found) => sorted([...found].map(String)))).toEqual(expected.map(sorted));
});

test('globs match what they match in PHP', async () => {
  const piece = fc.constantFrom(
    '*',
    '*',
    '?',
    '/',
    '/',
    '.',
    'a',
    'sub',
    'link',
    '.md',
    '[a-c]',
    '[!a]',
    '[',
    '\\a',
  );
  const patterns = fc
    .sample(list(piece, 5), { seed: SEED, numRuns: 3000 })
    .map((pieces) => pieces.join(''))
    // PHP has no `**` and no use for a final slash, and only this folder is the same on both sides.
    .filter((pattern) => !/\*\*|\/$|^$|\/\/|^\/|(^|\/)\.[^/]*\/|\/\.+$/.test(pattern));
  const expected = await php(
    `return array_map(fn($pattern) => [$pattern, array_keys([...new GlobIterator("${root}/$pattern")])], $input);`,
    patterns,
  );
  expect(expected.filter(([, found]) => found.length).length).toBeGreaterThan(100);
  expect(
    patterns.map((pattern) => [pattern, [...new spl.GlobIterator(`${root}/${pattern}`).keys()]]),
  ).toEqual(expected);
});

test('a set may end in a bracket, as in PHP', async () => {
  const patterns = ['[a[].txt', '[[:alpha:][].txt', '[]a].txt', '[![].txt', '[[].txt'];
  const expected = await php(
    `return array_map(fn($pattern) => array_keys([...new GlobIterator("${root}/$pattern")]), $input);`,
    patterns,
  );
  expect(expected[0]).toHaveLength(1);
  expect(patterns.map((one) => [...new spl.GlobIterator(`${root}/${one}`).keys()])).toEqual(
    expected,
  );
});

test('trap 10: entries can be collected, and come sorted', async () => {
  expect(
    await php(`$all = [...new DirectoryIterator('${root}/sub')]; return $all[0] === $all[3];`),
  ).toBe(true);

  const directory = new spl.DirectoryIterator(`${root}/sub`);
  for (const source of [directory, new spl.LimitIterator(directory)]) {
    const entries = [...source].map((entry) => [entry.getFilename(), entry.isDot()]);
    expect(entries).toEqual([
      ['.', true],
      ['..', true],
      ['a.md', false],
      ['deep', false],
    ]);
  }
});

test('trap 11: a link to an ancestor is a leaf', async () => {
  const program = `$walk = new RecursiveIteratorIterator(new RecursiveDirectoryIterator('${loop}', 4096 | 16384));
    return count(array_filter(array_column(pairs($walk), 0), fn($path) => str_ends_with($path, 'file')));`;
  expect(await php(program)).toBeGreaterThan(10);

  for (const start of [loop, `${loop}/in`]) {
    const walk = new spl.RecursiveIteratorIterator(
      new spl.RecursiveDirectoryIterator(start, 4096 | 16384),
    );
    expect([...walk.keys()]).toEqual([`${loop}/in/file`, `${loop}/in/up`]);
  }
});
