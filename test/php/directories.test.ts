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

test.each([root, `glob://${root}/[as]*`, `glob://${root}/sub`])(
  'the entries of a walk of %s keep what PHP’s walk says of them',
  async (start) => {
    const expected = await php(`
      $walk = new RecursiveIteratorIterator(new RecursiveDirectoryIterator('${start}'), 1);
      foreach ($walk as $file) $rows[] = ["$file", $walk->getSubPath(), $walk->getSubPathname(), $walk->isDot()];
      return $rows;`);
    const entries = [
      ...new spl.RecursiveIteratorIterator(new spl.RecursiveDirectoryIterator(start), 1),
    ];
    const rows = entries.map((one) => [
      `${one}`,
      one.getSubPath(),
      one.getSubPathname(),
      one.isDot(),
    ]);
    expect(sorted(rows)).toEqual(sorted(expected));
  },
);

const LISTERS = [
  'DirectoryIterator',
  'FilesystemIterator',
  'RecursiveDirectoryIterator',
  'GlobIterator',
];

test('glob:// gives the matches, as in PHP', async () => {
  const patterns = ['*.txt', '.*', 's*/*', 'sub', 'missing/*'].map(
    (one) => `glob://${root}/${one}`,
  );
  const cases = LISTERS.flatMap((type) => [...patterns, 'glob://'].map((one) => [type, one]));
  const expected = await php(
    `return array_map(function ($case) {
      $rows = [$case];
      foreach (new $case[0]($case[1]) as $key => $file) $rows[] = [$key, "$file", $file->getPath(), $file->getPathname()];
      return $rows;
    }, $input);`,
    cases,
  );
  const row = ([key, file]) => [key, `${file}`, file.getPath(), file.getPathname()];
  expect(
    cases.map(([type, pattern]) => [
      [type, pattern],
      ...Array.from(new spl[type](pattern).entries(), row),
    ]),
  ).toEqual(expected);
});

test('bad paths and arguments are refused as in PHP', async () => {
  const cases = ['SplFileInfo', 'SplFileObject', ...LISTERS].flatMap((type) =>
    ['a\0b', 'glob://\0', '', { a: 1 }].map((path) => [type, path]),
  );
  const expected = await php(
    `$tree = new RecursiveDirectoryIterator('${root}');
    return [
      array_map(fn($case) => outcome(fn() => new $case[0]($case[1])), $input),
      array_map(fn($method) => outcome(fn() => $tree->$method([])), ['hasChildren', 'seek', 'setFlags']),
    ];`,
    cases,
  );
  const tree = new spl.RecursiveDirectoryIterator(root);
  expect([
    cases.map(([type, path]) => outcome(() => new spl[type](path))),
    ['hasChildren', 'seek', 'setFlags'].map((method) => outcome(() => tree[method]([]))),
  ]).toEqual(expected);
});

test('a clone of a file info keeps what it keeps in PHP', async () => {
  const expected = await php(`
    class Info extends SplFileInfo {}
    class File extends SplFileObject {}
    class Tagged extends SplFileInfo {
      public function __construct(public array $tags, string $name) { parent::__construct("${root}/$name"); }
    }
    $info = new Tagged(['x'], 'a.txt');
    $info->setInfoClass(Info::class);
    $info->setFileClass(File::class);
    $copy = clone $info;
    $info->setInfoClass();
    return [$copy::class, "$copy", $copy->tags, $copy->getPathInfo()::class, $copy->openFile()::class];`);
  class Info extends spl.SplFileInfo {}
  class File extends spl.SplFileObject {}
  class Tagged extends spl.SplFileInfo {
    constructor(tags, name) {
      super(join(root, name));
      this.tags = tags;
    }
  }
  const info = new Tagged(['x'], 'a.txt');
  info.setInfoClass(Info);
  info.setFileClass(File);
  const copy = info.clone();
  info.setInfoClass();
  using file = copy.openFile();
  const classOf = (object) => object.constructor.name;
  expect([classOf(copy), `${copy}`, copy.tags, classOf(copy.getPathInfo()), classOf(file)]).toEqual(
    expected,
  );
});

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
