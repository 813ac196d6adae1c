import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { blocksOf, withAssertions } from '../../docs/blocks.js';
import { filesIn, read, writeFiles } from '../files.js';
import { signaturesOf } from '../surface/signatures.js';
import { compile, COMPILERS, play, SOURCES } from './compile.js';

/** Type tests, and the command that wants the name of an exercise. */
const ONLY_COMPILED = /\.test-d\.ts$|^examples\/exercises\/main\.ts$/;

const exported = Object.keys(await import('spl-ts'));

/** Examples in doc comments leave out their import. */
function withImports(code) {
  const names = exported.filter((name) => new RegExp(`(?<![.\\w])${name}\\b`).test(code));
  return `import { ${names} } from 'spl-ts';\n${code}`;
}

/** It imports one, or calls on a test tool's global `expect`. */
const needsAnotherPackage = (code) =>
  /^import .*'(?!spl-ts|node:)[^']+';$/m.test(code) || /^expect\./m.test(code);

function sourcesIn(checkout) {
  const find = (folder, ending) =>
    filesIn(checkout, folder).filter((path) => path.endsWith(ending));
  const sources = {};
  for (const page of ['README.md', ...find('docs', '.md'), ...find('src', '.ts')]) {
    blocksOf(`test/released/${checkout}/${page}`).forEach(({ code, file }, i) => {
      if (needsAnotherPackage(code)) return;
      const block = { code: page.endsWith('.ts') ? withImports(code) : code, file };
      sources[`${page}-${i + 1}.ts`] = withAssertions(block, '#harness');
    });
  }
  for (const path of [...find('examples', '.ts'), ...find('test', '.test-d.ts')]) {
    if (/^test\/(released|ecosystem)\//.test(path)) continue;
    sources[path] = read(`${checkout}/${path}`).replace("from 'vitest'", "from '#harness'");
  }
  for (const path of filesIn('programs', 'own')) {
    sources[path.replace('own', 'programs')] = read(`programs/${path}`);
  }
  return sources;
}

/** The programs of a checkout, each with what it logs on the installed release. */
export async function recordPrograms(version, checkout) {
  const sources = sourcesIn(checkout);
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
  const runnable = Object.keys(sources).filter((path) => !ONLY_COMPILED.test(path));
  const outputs = play(version, runnable);
  assert.deepEqual(play(version, runnable), outputs, 'A program gives another output each time');
  for (const [path, lines] of Object.entries(outputs)) {
    if (lines.at(-1)?.startsWith('Uncaught')) leaveOut(path, lines.at(-1));
  }
  return Object.entries(sources).map(([path, code]) => ({ path, code, output: outputs[path] }));
}

/** The claims about the installed release's types that every compiler accepts. */
export async function recordSignatures(entries) {
  rmSync(SOURCES, { recursive: true, force: true });
  let lines = signaturesOf(entries);
  for (const compiler of COMPILERS) {
    // Dropping the copy of a type can fail the lines that name it.
    for (;;) {
      writeFiles(SOURCES, { 'signatures.ts': lines.join('\n') });
      const all = await compile(compiler, { emit: false });
      const errors = all.filter(({ file }) => file === 'signatures.ts');
      if (errors.length === 0) break;
      const failing = new Set(errors.map(({ line }) => lines[line - 1]));
      for (const line of failing) console.log(`Left out ${line}`);
      lines = lines.filter((line) => !failing.has(line));
    }
  }
  return lines.join('\n');
}
