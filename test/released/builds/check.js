// Lists the ways in which tools load the installed package, each with a check.
import { resolve } from 'node:path';
import { resultOfNode } from '../child.js';
import { read, recorded, releases } from '../files.js';
import { conditionsIn, fileFor } from './conditions.js';

const PACKAGE = resolve('node_modules/spl-ts');

/** Like Jest and older versions of Node, this `require` takes only CommonJS. */
const ONLY_COMMONJS = ['--no-experimental-require-module'];

const mapEntries = (entries, targetOf) =>
  Object.fromEntries(entries.map((entry) => [entry, targetOf(entry)]));

/** Each way by its name: `import` or `require`, what is loaded for each entry point, and Node's flags. */
function waysToLoad() {
  const manifest = JSON.parse(read(`${PACKAGE}/package.json`));
  const released = recorded(releases().at(-1), 'surface');
  const entries = released.exports.map(({ entry }) => entry);
  const inPackage = (file = 'nothing-is-exported') => resolve(PACKAGE, file);

  const byName = mapEntries(entries, (entry) => entry);
  const ways = new Map([
    ['import', ['import', byName, []]],
    ['require', ['require', byName, []]],
    ['require-commonjs', ['require', byName, ONLY_COMMONJS]],
    ['main', ['require', { 'spl-ts': inPackage(manifest.main) }, ONLY_COMMONJS]],
    ['module', ['import', { 'spl-ts': inPackage(manifest.module) }, []]],
    ['minified', ['import', { 'spl-ts': inPackage('dist/spl-ts.min.js') }, []]],
  ]);
  for (const path of new Set([...released.conditions, ...conditionsIn(manifest.exports)])) {
    const conditions = path.split(' ');
    const targets = mapEntries(entries, (entry) =>
      inPackage(fileFor(manifest.exports[entry.replace('spl-ts', '.')], conditions)),
    );
    const way = conditions.includes('require') ? 'require' : 'import';
    const isCommonJs = conditions.every((name) => ['require', 'node', 'default'].includes(name));
    ways.set(`exports/${conditions.join('.')}`, [way, targets, isCommonJs ? ONLY_COMMONJS : []]);
  }
  return ways;
}

export function buildChecks() {
  // Several conditions lead to the same files.
  const results = {};
  return Array.from(waysToLoad(), ([name, [way, targets, flags]]) => {
    const args = [...flags, 'builds/load.js', way, JSON.stringify(targets)];
    return [`builds/${name}`, () => (results[args] ??= resultOfNode(args))];
  });
}
