// Holds the packed working tree, or the tarball that TARBALL names, to every release in `fixtures/`.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { reportOf } from './api.js';
import { compile, play, SOURCES, writeFiles } from './compile.js';
import { EXCEPTIONS } from './exceptions.js';
import { install, pack, prepare } from './install.js';

const { TARBALL, INIT_CWD = '.' } = process.env;
prepare();
const { entries } = install(TARBALL ? resolve(INIT_CWD, TARBALL) : pack('../..'));
const { open } = await import('./data/open.js');

const releases = readdirSync('fixtures').map((version) => {
  const load = (name) => JSON.parse(readFileSync(`fixtures/${version}/${name}.json`, 'utf8'));
  return { version, programs: load('programs'), samples: load('data') };
});

const met = new Set();

/** Fails with each of these failures that is not a listed exception. */
function allowOnlyExceptions(failures) {
  const unlisted = failures.filter((failure) => {
    const exception = EXCEPTIONS.find(({ fails }) => fails.test(failure));
    met.add(exception);
    return !exception;
  });
  if (unlisted.length > 0) assert.fail(`${unlisted.length} failed:\n\n${unlisted.join('\n\n')}`);
}

for (const { version, programs } of releases) {
  const files = programs.map(({ path, code }) => [path, code]);
  writeFiles(`${SOURCES}/${version}`, Object.fromEntries(files));
}
const imports = entries.map((entry, i) => `export * as entry${i} from '${entry}';\n`).join('');
writeFiles(SOURCES, { 'entries.mts': imports, 'entries.cts': imports });

const compiled = ['5.6', '5.9', 'newest'].map((version) => [
  version,
  compile(version, { emit: version === '5.9' }),
]);
for (const [version, errors] of compiled) {
  test(`the declarations and the released programs compile with TypeScript ${version}`, async () => {
    allowOnlyExceptions((await errors).map(({ message }) => message));
  });
}

for (const { version, programs, samples } of releases) {
  test(`the programs of ${version} give the same results`, (t) => {
    const runnable = programs.filter(({ output }) => output);
    const outputs = play(
      version,
      runnable.map(({ path }) => path),
    );
    t.diagnostic(`${runnable.length} programs`);
    allowOnlyExceptions(
      runnable
        .filter(({ path, output }) => !isDeepStrictEqual(outputs[path], output))
        .map(
          ({ path, output }) =>
            `${version}/${path}\nwas: ${output.join('\n')}\nnow: ${outputs[path].join('\n')}`,
        ),
    );
  });

  test(`the data of ${version} opens whole`, (t) => {
    t.diagnostic(`${samples.length} samples`);
    allowOnlyExceptions(
      samples.flatMap((sample) => {
        const { kind, text, base64, read, written } = sample;
        const now = open(sample);
        // Where a release misread its own data, the value that was written is a correction.
        if (now === read || now === written) return [];
        return `${version} ${kind}: ${JSON.stringify(text ?? base64)}\nwas: ${read}\nnow: ${now}`;
      }),
    );
  });
}

test('the public types are those of spl-ts.api.md', async () => {
  writeFileSync('.tmp/now.api.md', await reportOf(entries));
  const args = ['diff', '--no-index', 'spl-ts.api.md', '.tmp/now.api.md'];
  const { status, stdout } = spawnSync('git', args, { encoding: 'utf8' });
  if (status !== 0) assert.fail(`${stdout}\nIf that is meant: npm run api --prefix test/released`);
});

test('each exception still fails', () => {
  assert.deepEqual(
    EXCEPTIONS.filter((exception) => !met.has(exception)),
    [],
  );
});

test('each exception has a reason, and a row in docs/upgrading.md', () => {
  const subjects = readFileSync('../../docs/upgrading.md', 'utf8').match(/^\| .*? \|/gm);
  const hasRow = (row) => subjects.some((subject) => subject.includes(row));
  assert.deepEqual(
    EXCEPTIONS.filter(({ reason, row }) => !reason || !row || !hasRow(row)),
    [],
  );
});
