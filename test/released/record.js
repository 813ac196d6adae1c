// Builds a released commit, and writes the parts of its recording that `fixtures/` lacks.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { writeFiles } from './files.js';
import { install, npm, pack, prepare } from './install.js';

const [commit] = process.argv.slice(2);
assert.ok(commit, 'Name the released commit: npm run record --prefix test/released -- COMMIT');

const CHECKOUT = '.tmp/release';
prepare();
mkdirSync(CHECKOUT);
execFileSync('git', ['archive', `--output=test/released/${CHECKOUT}.tar`, commit], {
  cwd: '../..',
});
execFileSync('tar', ['-xf', `${CHECKOUT}.tar`, '-C', CHECKOUT]);
npm(['ci', '--ignore-scripts'], CHECKOUT);
const { version, entries } = install(pack(CHECKOUT));

// These load the tools and the release, which are only now installed.
const { recordAnswers } = await import('./answers/check.js');
const { writeSamples } = await import('./data/write.js');
const { recordPrograms, recordSignatures } = await import('./programs/record.js');
const { recordSuite } = await import('./suites/record.js');
const { surfaceOf } = await import('./surface/list.js');

const oneToALine = (items) => `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]`;

async function recordSurface() {
  const lists = Object.entries(await surfaceOf(entries));
  return `{\n${lists.map(([name, items]) => `"${name}": ${oneToALine(items)}`).join(',\n')}\n}`;
}

const PARTS = {
  'programs.json': async () => oneToALine(await recordPrograms(version, CHECKOUT)),
  'data.json': () => oneToALine(writeSamples(version)),
  'signatures.ts': () => recordSignatures(entries),
  'surface.json': recordSurface,
  'answers.json': () => oneToALine(recordAnswers(version)),
  'suite.json': () => recordSuite(version, CHECKOUT),
};
for (const [name, record] of Object.entries(PARTS)) {
  if (existsSync(`fixtures/${version}/${name}`)) console.log(`Kept ${version}/${name}`);
  else writeFiles(`fixtures/${version}`, { [name]: `${await record()}\n` });
}
