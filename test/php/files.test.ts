import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { SplFileInfo, SplFileObject, SplTempFileObject } from 'spl-ts';
import { expect, test } from 'vitest';
import { folder } from '../support/run.js';
import { agree, anyOf, call, int, list, often, SCALE, SEED } from './agree.js';
import { Log, outcome, pairs } from './common.js';
import { php } from './php.js';

// The twin of drivers/files.php.

const LINE_CALLS = ['fgets', 'fgetcsv', 'current', 'step', 'valid', 'key', 'toString'];
const WRITE_ONLY = ['w', 'a', 'x', 'c'];
const path = join(folder(), 'subject');

class Hooked extends SplFileObject {
  getCurrentLine() {
    Log.add('getCurrentLine');
    if (this.hook === 'wrap') return `<${super.getCurrentLine()}>`;
    if (this.hook === 'char') return `[${this.fgetc()}]${this.fgets()}`;
    return this.fgets().replace(/^[a\r\n]+|[a\r\n]+$/g, '');
  }
}
for (const method of ['rewind', 'valid', 'current', 'key', 'next', 'eof', 'fgets']) {
  Hooked.prototype[method] = function () {
    Log.add(method);
    return SplFileObject.prototype[method].call(this);
  };
}

const isSpent = (file) => file.ftell() >= file.fstat().size;

function meddle(file, [...calls]) {
  const rounds = [];
  for (const pair of file.entries()) {
    rounds.push(pair);
    if (!calls.length || isSpent(file)) break;
    const [method, ...args] = calls.shift();
    rounds.push(perform(file, method, args));
    if (isSpent(file)) break;
    file.current();
  }
  return rounds;
}

function perform(file, method, args) {
  if (method === 'meddle') return meddle(file, args[0]);
  if (method === 'step') return [file.current(), file.next()];
  if (method !== 'foreach') return file[method](...args);
  const found = pairs(file);
  file.rewind();
  return found;
}

function run({ mode, content, control, flags, calls, hook }) {
  writeFileSync(path, content);
  if (mode[0] === 'x') rmSync(path);
  const File = hook ? Hooked : SplFileObject;
  // A small limit, so that some programs spill to a file midway.
  using file = mode === 'temp' ? new SplTempFileObject(24) : new File(path, mode);
  file.hook = hook;
  if (mode === 'temp') {
    file.fwrite(content);
    file.rewind();
  }
  file.setCsvControl(...control);
  file.setFlags(flags);

  const reads = !WRITE_ONLY.includes(mode);
  const trace = calls.flatMap(([method, ...args]) => {
    if (method === 'valid' && flags & 2) return [];
    if (reads && LINE_CALLS.includes(method) && isSpent(file)) return [];
    return [[method, outcome(() => perform(file, method, args)), file.ftell(), Log.take()]];
  });
  return mode === 'temp' ? trace : [...trace, readFileSync(path, 'utf8')];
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
    { mode: of('r', 'r+', 'w+', 'x+', 'c+', 'temp'), content: text('ab\n', 20), flags: of(0) },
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

// With both READ_AHEAD and SKIP_EMPTY, PHP's `rewind()` never returns.
test('a file that is only written moves as in PHP', () =>
  check(
    { mode: of(...WRITE_ONLY), content: text('ab\n', 9), flags: of(0, 1, 2, 3, 4, 8, 10) },
    [
      often(3, anyOf('eof valid key next rewind')),
      call('seek', of(0)),
      call('fwrite', of('x', 'y\n')),
      call('fseek', int(0, 9)),
    ],
    120,
  ));

test('a file that is read and appended to acts as in PHP', () =>
  check(
    { mode: of('a+'), content: text('ab\n', 9), flags: of(0) },
    [anyOf('fgetc fgets rewind foreach'), call('fwrite', of('x', 'y\n')), call('fseek', int(0, 9))],
    80,
  ));

/** At least four lines, so that a seek stays short of the end. */
const LINES = text(['a', 'b,', '\n', '\n', '\r\n'], 14).map((s) => `${s}b\nb\nb\nzz`);

test('a subclass’s methods are called as in PHP', () =>
  check(
    {
      mode: of('r', 'r+'),
      hook: of('wrap', 'strip', 'char'),
      content: LINES,
      flags: of(0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 15),
    },
    [
      often(4, anyOf('current key step step valid rewind foreach toString')),
      call('seek', int(0, 2)),
    ],
    200,
  ));

test('changes made inside a loop act as in PHP', () => {
  const change = fc.oneof(
    anyOf('fgets fgetc current step rewind'),
    call('seek', int(0, 2)),
    call('fseek', int(0, 4)),
    call('setFlags', of(0, 1)),
    call('setMaxLineLen', of(0, 9)),
  );
  return check(
    { mode: of('r', 'c+'), hook: of(null, 'wrap', 'strip'), content: LINES, flags: of(0, 1, 2, 3) },
    [call('meddle', list(change, 4))],
    60,
  );
});

test('a read that PHP fails with a notice throws', async () => {
  const reads = [['current'], ['fgets'], ['fgetc'], ['fgetcsv'], ['seek', 1], ['toString']];
  const notices = await php(
    `return array_map(function ($call) {
      error_clear_last();
      $method = str_replace('toString', '__toString', array_shift($call));
      new SplFileObject('/tmp/t', 'w')->$method(...$call);
      return error_get_last()['message'];
    }, $input);`,
    reads,
  );
  expect(notices).toEqual(reads.map(() => expect.stringMatching(/Read of \d+ bytes failed/)));

  using file = new SplFileObject(path, 'w');
  for (const [method, ...args] of [...reads, ['foreach']]) {
    expect(() => perform(file, method, args)).toThrow('its mode does not allow it');
  }
  file.close();
  expect(() => file.eof()).toThrow('is closed');
});

test('ill-typed arguments throw what they throw in PHP', async () => {
  const methods =
    'openFile getBasename getFileInfo getPathInfo setInfoClass setFileClass fscanf fgetcsv ' +
    'setCsvControl seek fseek fread fwrite ftruncate setFlags setMaxLineLen';
  const cases = [
    ...methods.split(' ').map((method) => [method, []]),
    ...[5, true, null, ''].map((mode) => ['openFile', mode]),
    ['fgetcsv', ',', []],
    ['fputcsv', ['a'], []],
    ['fputcsv', ['a'], ',', []],
    ['fputcsv', ['a'], ',', '"', '', []],
  ];
  const expected = await php(
    `$file = new SplFileObject('/tmp/t', 'w+');
    return array_map(fn($case) => [$case, outcome(fn() => $file->{$case[0]}(...array_slice($case, 1)))], $input);`,
    cases,
  );
  using file = new SplFileObject(path, 'w+');
  expect(cases.map((one) => [one, outcome(() => file[one[0]](...one.slice(1)))])).toEqual(expected);
});

test('an open file cannot be cloned, as in PHP', async () => {
  const expected = await php(`
    $files = [new SplFileObject('/tmp/t', 'w'), new SplTempFileObject(), new class extends SplTempFileObject {}];
    return array_map(fn($file) => outcome(fn() => clone $file), $files);`);
  using file = new SplFileObject(path, 'w');
  const files = [file, new SplTempFileObject(), new (class extends SplTempFileObject {})()];
  expect(files.map((one) => outcome(() => one.clone()))).toEqual(expected);
});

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
