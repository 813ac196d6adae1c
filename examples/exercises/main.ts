// npm run exercise -- PATTERN [FILE]
// Checks FILE, or else the pattern's starter, which you may edit in place.

import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { explain, runChecks } from './check.js';

const here = import.meta.dirname;
const patterns = readdirSync(here).filter((name) => !name.includes('.'));
const [pattern, file] = process.argv.slice(2);

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

if (!patterns.includes(pattern)) {
  fail(`Name one of these exercises: ${patterns.join(', ')}`);
}
// npm runs a script in the project's root, wherever it was called.
const path = file
  ? resolve(process.env.INIT_CWD ?? '.', file)
  : join(here, pattern, 'starter.ts');
if (!existsSync(path)) fail(`There is no file ${path}`);

const load = (path: string) => import(pathToFileURL(path).href);
const checks = await load(join(here, pattern, 'checks.ts'));
const results = await runChecks(checks.default, await load(path));
for (const result of results) {
  console.log(`${result.passed ? '✓' : '✗'} ${result.rule}`);
  for (const line of explain(result)) console.log(`    ${line}`);
}
const count = results.filter(({ passed }) => passed).length;
console.log(`${count} of ${results.length} checks pass.`);
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;
