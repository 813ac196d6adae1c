// Holds the packed working tree, or the tarball that TARBALL names, to every release in `fixtures/`.
// With arguments, it runs only the checks whose names contain one of them.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { checkReport } from './surface/report.js';
import { checkAnswers } from './answers/check.js';
import { buildChecks } from './builds/check.js';
import { resultOfNode } from './child.js';
import { checkData } from './data/check.js';
import { assertExcused, undocumentedExceptions, unusedExceptions } from './excuses.js';
import { releases } from './files.js';
import { install, pack, prepare } from './install.js';
import { checkPrograms, checkTypes, writePrograms } from './programs/check.js';
import { COMPILERS } from './programs/compile.js';
import { checkSuites, releasedTests } from './suites/check.js';

const { TARBALL, INIT_CWD = '.' } = process.env;
const words = process.argv.slice(2);
const isChosen = (name) => words.length === 0 || words.some((word) => name.includes(word));

prepare();
const { entries } = install(TARBALL ? resolve(INIT_CWD, TARBALL) : pack('../..'));
writePrograms(entries);

/** Each check by its name. It gives its failures, and a `summary` of how much it tried. */
const checks = new Map(buildChecks());
checks.set('coverage', () => resultOfNode(['surface/coverage.js']));
for (const compiler of COMPILERS) checks.set(`types/${compiler}`, () => checkTypes(compiler));
checks.set('types/report', () => checkReport(entries));
for (const version of releases()) {
  checks.set(`${version}/programs`, () => checkPrograms(version));
  checks.set(`${version}/data`, () => checkData(version));
  if (existsSync(`fixtures/${version}/answers.json`))
    checks.set(`${version}/answers`, () => checkAnswers(version));
}

const chosen = [...checks].filter(([name]) => isChosen(name));
const tests = releasedTests().filter(({ names }) => names.some(isChosen));
if (tests.length > 0) chosen.push(['the released test suites', () => checkSuites(tests)]);
assert.ok(chosen.length > 0, `No check or released test has ${words.join(' or ')} in its name`);

for (const [name, check] of chosen) {
  test(name, async (t) => {
    const { summary, failures } = await check();
    if (summary) t.diagnostic(summary);
    assertExcused(failures);
  });
}

test('each exception has a reason, and a row in docs/upgrading.md', () => {
  assert.deepEqual(undocumentedExceptions(), []);
});

if (words.length === 0) {
  test('each exception still fails', () => assert.deepEqual(unusedExceptions(), []));
}
