// npm run exercise -- NAME [FILE...]
// Checks each FILE, or else the exercise's starter, which you may edit in
// place. One file gets a full report, and several get a line each. The exit
// code is 0 if all pass, 1 if any fails, and 2 if a name or a path is wrong.

import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { hasPassed, mark } from './mark.js';
import { fullReport, oneLine } from './report.js';
import { typeErrorsIn } from './type-errors.js';

const here = import.meta.dirname;
const names = readdirSync(here).filter((name) => !name.includes('.'));
const [name, ...files] = process.argv.slice(2);

if (!names.includes(name)) {
  console.error(`Name one of these exercises: ${names.join(', ')}`);
  process.exit(2);
}
if (files.length === 0) files.push(join(here, name, 'starter.ts'));

/** Prints the report on one file, and gives its exit code. */
async function checkFile(file: string): Promise<number> {
  // npm runs a script in the project's root, wherever it was called.
  const path = resolve(process.env.INIT_CWD ?? '.', file);
  if (!existsSync(path) || !statSync(path).isFile()) {
    if (files.length > 1) console.log(`✗ ${file}: There is no such file.`);
    else console.error(`There is no file ${path}`);
    return 2;
  }

  const marks = await mark(name, path);
  const warnings = marks.hasCompiled ? typeErrorsIn(path) : [];
  if (files.length > 1) console.log(oneLine(file, marks, warnings));
  else console.log(fullReport(marks, warnings));
  return hasPassed(marks) ? 0 : 1;
}

const codes = [];
for (const file of files) codes.push(await checkFile(file));
process.exitCode = Math.max(...codes);
