// Loads every entry point one way, looks for each released name, and runs the cases in `calls/`.
// It runs in a process of its own, and is given `import` or `require`, and what to load for each entry.
import { createRequire } from 'node:module';
import { recorded, releases } from '../files.js';
import { cases, failuresOf } from '../surface/cases.js';

const [way, targets] = process.argv.slice(2);
const load = way === 'require' ? createRequire(import.meta.url) : (target) => import(target);

const modules = {};
for (const [entry, target] of Object.entries(JSON.parse(targets)))
  modules[entry] = await load(target);
const barrel = modules['spl-ts'];

const failures = [];
const { exports, constants } = recorded(releases().at(-1), 'surface');
for (const { entry, names } of exports.filter(({ entry }) => entry in modules)) {
  for (const name of names) {
    const value = modules[entry][name];
    if (value === undefined) failures.push(`${entry} lacks ${name}`);
    else if (entry !== 'spl-ts/testing' && value !== barrel[name]) {
      failures.push(`${entry} has a second copy of ${name}`);
    }
  }
}
for (const { owner, name, value } of constants) {
  const now = name ? barrel[owner]?.[name] : barrel[owner];
  if (now !== value)
    failures.push(`${name ? `${owner}.${name}` : owner} was ${value}, and is ${now}`);
}

// The cases need every entry point, and a few files stand for the barrel alone.
const isWhole = exports.every(({ entry }) => entry in modules);
if (isWhole) failures.push(...(await failuresOf({ ...modules['spl-ts/testing'], ...barrel })));
console.log(JSON.stringify({ summary: isWhole ? `${cases.length} cases` : '', failures }));
