// Builds a released commit, and records its programs and its stored data in `fixtures/`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { blocksOf, withAssertions } from '../docs/blocks.js';
import { compile, play, SOURCES, writeFiles } from './compile.js';
import { install, npm, pack, prepare } from './install.js';

const [commit] = process.argv.slice(2);
assert.ok(commit, 'Name the released commit: npm run record --prefix test/released -- COMMIT');

const RELEASE = '.tmp/release';
prepare();
mkdirSync(RELEASE);
execFileSync('git', ['archive', `--output=test/released/${RELEASE}.tar`, commit], { cwd: '../..' });
execFileSync('tar', ['-xf', `${RELEASE}.tar`, '-C', RELEASE]);
npm(['ci', '--ignore-scripts'], RELEASE);
const { version, entries } = install(pack(RELEASE));
assert.ok(!existsSync(`fixtures/${version}`), `${version} is recorded, and is never rewritten`);

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, ending, root = RELEASE) =>
  readdirSync(`${root}/${folder}`, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)
    .sort();

/** Examples in doc comments leave out their import. */
const exported = Object.keys(await import('spl-ts'));
function withImports(code) {
  const names = exported.filter((name) => new RegExp(`(?<![.\\w])${name}\\b`).test(code));
  return `import { ${names} } from 'spl-ts';\n${code}`;
}
const needsAnotherPackage = (code) => /^import .*'(?!spl-ts|node:)[^']+';$/m.test(code);

const sources = {};
for (const page of ['README.md', ...filesIn('docs', '.md'), ...filesIn('src', '.ts')]) {
  blocksOf(`test/released/${RELEASE}/${page}`).forEach(({ code, file }, i) => {
    if (needsAnotherPackage(code)) return;
    const block = { code: page.endsWith('.ts') ? withImports(code) : code, file };
    sources[`${page}-${i + 1}.ts`] = withAssertions(block, '#harness');
  });
}
for (const path of [...filesIn('examples', '.ts'), ...filesIn('test', '.test-d.ts')]) {
  sources[path] = read(`${RELEASE}/${path}`).replace("from 'vitest'", "from '#harness'");
}
for (const path of filesIn('programs', '.ts', '.')) sources[path] = read(path);
sources['entries.ts'] = entries.map((entry) => `import '${entry}';\n`).join('');

// Only a program that worked with the release was written against it.
function leaveOut(path, reason) {
  assert.ok(path.startsWith('programs/'), `${version} fails its own ${path}:\n${reason}`);
  if (path in sources) console.log(`Left out ${path}: ${reason}`);
  delete sources[path];
}
writeFiles(`${SOURCES}/${version}`, sources);
for (const { file, message } of await compile('5.9', { emit: true })) {
  leaveOut(file.replace(`${version}/`, ''), message);
}
const runnable = Object.keys(sources).filter((path) => !path.endsWith('.test-d.ts'));
const outputs = play(version, runnable);
assert.deepEqual(play(version, runnable), outputs, 'A program gives another output each time');
for (const [path, lines] of Object.entries(outputs)) {
  if (lines.at(-1)?.startsWith('Uncaught')) leaveOut(path, lines.at(-1));
}

const programs = Object.entries(sources).map(([path, code]) => ({
  path,
  code,
  output: outputs[path],
}));
const { writeSamples } = await import('./data/write.js');
const oneToALine = (items) => `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]\n`;
writeFiles(`fixtures/${version}`, {
  'programs.json': oneToALine(programs),
  'data.json': oneToALine(writeSamples(version)),
});
