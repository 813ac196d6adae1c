import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { SplFileInfo, SplFileObject, SplTempFileObject } from 'spl-ts';
import { expect, test } from 'vitest';
import { folder } from '../support/run.js';
import { agree, anyOf, call, int, list, often, SCALE, SEED } from './agree.js';
import { outcome, pairs } from './common.js';
import { php } from './php.js';

// The twin of drivers/files.php.

const LINE_CALLS = ['fgets', 'fgetcsv', 'current', 'step', 'valid', 'key', 'toString'];
const path = join(folder(), 'subject');

function perform(file, method, args) {
  if (method === 'step') return [file.current(), file.next()];
  if (method !== 'foreach') return file[method](...args);
  const found = pairs(file);
  file.rewind();
  return found;
}

function run({ mode, content, control, flags, calls }) {
  writeFileSync(path, content);
  // A small limit, so that some programs spill to a file midway.
  using file = mode === 'temp' ? new SplTempFileObject(24) : new SplFileObject(path, mode);
  if (mode === 'temp') {
    file.fwrite(content);
    file.rewind();
  }
  file.setCsvControl(...control);
  file.setFlags(flags);

  return calls.flatMap(([method, ...args]) => {
    if (method === 'valid' && flags & 2) return [];
    if (LINE_CALLS.includes(method) && file.ftell() >= file.fstat().size) return [];
    return [[method, outcome(() => perform(file, method, args)), file.ftell()]];
  });
}

const of = fc.constantFrom;
const text = (pieces, length) => list(of(...pieces), length).map((chosen) => chosen.join(''));
const PLAIN = [',', '"', ''];
const check = (fields, calls, count) =>
  agree(
    'files',
    run,
    fc.record({ control: of(PLAIN), ...fields, calls: list(fc.oneof(...calls), 15) }),
    count,
  );

test('bytes are read, written and cut as in PHP', () =>
  check(
    { mode: of('r', 'r+', 'w+', 'c+', 'temp'), content: text('ab\n', 20), flags: of(0) },
    [
      call('fread', int(1, 9)),
      call('fwrite', text('xy\n', 9).filter(Boolean)),
      call('fseek', int(0, 25), of(0, 1)),
      call('fseek', of(0, 2), of(2)),
      call('ftruncate', int(0, 30)),
      anyOf('fgetc fgets rewind foreach'),
    ],
    600,
  ));

test('lines and their keys are as in PHP', () =>
  check(
    {
      mode: of('r', 'temp'),
      content: text(['a', 'b,', 'é', '\n', '\n', '\r\n'], 30).map((s) => s + 'z'),
      flags: of(0, 1, 2, 3),
    },
    [often(4, anyOf('fgets current key key step step valid rewind foreach')), call('fseek', of(0))],
    800,
  ));

test('empty lines are skipped as in PHP', () =>
  check(
    {
      mode: of('r', 'temp'),
      content: text(['a', 'b,', '\n', '\n', '\r\n'], 14).map((s) => s + 'z'),
      flags: of(7, 15),
    },
    [call('foreach')],
    100,
  ));

test('CSV is parsed as in PHP, however irregular', () =>
  check(
    {
      mode: of('r'),
      content: text(
        ['a', 'é', ' ', '\t', ',', ',', ';', '"', '"', "'", '\\', '\n', '\r\n'],
        24,
      ).map((s) => s + 'z'),
      flags: of(0, 8),
      control: of(PLAIN, [',', '"', '\\'], [';', "'", ''], ['\t', '"', '"']),
    },
    [often(3, call('fgetcsv')), anyOf('foreach key')],
    1500,
  ));

test('fputcsv writes the bytes that PHP writes', async () => {
  const rows = fc.sample(
    list(
      fc.oneof(
        text('a é,"\\\n\r\t=', 6),
        of(null, true, false, -1.5, 1.1 * 3, 1e-5, 1e21, 123456789.12345678),
      ),
      3,
    ),
    { seed: SEED, numRuns: 500 },
  );
  for (const escape of ['', '\\']) {
    const file = new SplTempFileObject();
    for (const row of rows) file.fputcsv(row, ',', '"', escape, '\r\n');
    file.rewind();
    expect(file.fread(1e6)).toBe(
      await php(
        `$file = new SplTempFileObject();
          foreach ($input[0] as $row) $file->fputcsv($row, ',', '"', $input[1], "\\r\\n");
          $file->rewind();
          return $file->fread(1000000);`,
        [rows, escape],
      ),
    );
  }
});

test('fscanf converts as PHP does', async () => {
  const formats = text(
    '%d %2d %s %3s %f %x %o %i %c %2c %n %*d %[a-c] %[^,] , , a'.split(' ').concat(' ', '%%'),
    4,
  );
  const lines = text(['12', '-3', '0', '0x1f', '1.5', 'e2', 'abc', 'z', ' ', ' ', ',', '%'], 6);
  const cases = fc.sample(fc.tuple(lines, formats), { seed: SEED, numRuns: 2000 * SCALE });
  cases.push(['a b', '%2$s %1$s'], ['a', '%y'], ['a', '%1$s %s'], ['a', '%[a'], ['7', '%u']);
  const expected = await php(
    'return array_map(fn($case) => outcome(fn() => sscanf("$case[0]\\n", $case[1])), $input);',
    cases,
  );
  cases.forEach(([line, format], i) => {
    const file = new SplTempFileObject();
    file.fwrite(line + '\n');
    file.rewind();
    // JSON has no negative zero.
    const actual = JSON.parse(JSON.stringify(outcome(() => file.fscanf(format))));
    expect([line, format, actual]).toEqual([line, format, JSON.parse(JSON.stringify(expected[i]))]);
  });
});

test('paths are split as PHP splits them', async () => {
  const paths = fc.sample(text(['/', '/', '.', 'a', 'é b', '.c'], 6), { seed: SEED, numRuns: 500 });
  const expected = await php(
    `return array_map(function ($path) {
      $info = new SplFileInfo($path);
      return [$path, $info->getPathname(), $info->getPath(), $info->getFilename(), $info->getBasename('.c'),
        $info->getExtension(), $info->getPathInfo()?->getPathname()];
    }, $input);`,
    paths,
  );
  const split = (given, info = new SplFileInfo(given)) => [
    ...[given, info.getPathname(), info.getPath(), info.getFilename(), info.getBasename('.c')],
    ...[info.getExtension(), info.getPathInfo()?.getPathname() ?? null],
  ];
  expect(paths.map((given) => split(given))).toEqual(expected);
});

test.each(['r', 'r+', 'w', 'w+', 'a', 'a+', 'x', 'x+', 'c', 'c+', 'rb', 'z'])(
  'mode %s acts as in PHP',
  async (mode) => {
    const expected = await php(
      `return array_map(function ($exists) use ($input) {
      $exists ? file_put_contents('/tmp/m', 'old') : unlink('/tmp/m');
      return outcome(function () use ($input) {
        $file = new SplFileObject('/tmp/m', $input);
        return [$file->fread(1), $file->fwrite('N'), file_get_contents('/tmp/m')];
      });
    }, [true, false]);`,
      mode,
    );
    const actual = [{ m: 'old' }, {}].map((files) =>
      outcome(() => {
        using file = new SplFileObject(join(folder(files), 'm'), mode);
        const results = [() => file.fread(1), () => file.fwrite('N')].map(outcome);
        using reader = file.openFile();
        return [...results.map((result) => (result.throws ? false : result)), reader.fread(9)];
      }),
    );
    expect(actual).toEqual(expected);
  },
);

test('trap 12: a final line break starts no line', async () => {
  expect(
    await php(`file_put_contents('/tmp/t', "a\\nb\\n"); return [...new SplFileObject('/tmp/t')];`),
  ).toEqual(['a\n', 'b\n', '']);

  const temporary = new SplTempFileObject();
  temporary.fwrite('a\nb\n');
  for (const file of [temporary, new SplFileObject(join(folder({ t: 'a\nb\n' }), 't'))]) {
    expect([...file]).toEqual(['a\n', 'b\n']);
    file.rewind();
    file.next();
    expect([file.key(), file.current()]).toEqual([1, 'b\n']);
    const sought = [0, 1, 2, 99].map((line) => (file.seek(line), [file.key(), file.current()]));
    expect(sought).toEqual([
      [0, 'a\n'],
      [1, 'b\n'],
      [2, undefined],
      [1, undefined],
    ]);
  }
});

test.each([
  ['\uFEFF"a,b",c', 8, [['\uFEFF"a', 'b"', 'c']], [['a,b', 'c']]],
  ['"a\\",b', 8, [['a\\",b']], [['a\\', 'b']]],
  ['\na', 8, [[null], ['a']], [[], ['a']]],
  ['\na', 12, [[null], ['a']], [['a']]],
])('trap 13: %j under flags %i', async (content, flags, inPhp, here) => {
  const program = `file_put_contents('/tmp/t', $input); $file = new SplFileObject('/tmp/t');
    $file->setFlags(${flags}); return [...$file];`;
  expect(await php(program, content)).toEqual(inPhp);

  using file = new SplFileObject(join(folder({ t: content }), 't'));
  file.setFlags(flags);
  expect([...file]).toEqual(here);
});
