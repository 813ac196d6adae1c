// A release's test suite is kept as plain files in `fixtures/VERSION/suite/`, but for the files that an
// earlier release already has. `suite.json` gives the git hash of every file, so none can be edited.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { filesIn, recorded, releases } from '../files.js';
import { FILES_LEFT_OUT } from './left-out.js';

/** What the tests read from outside `test/`. */
const INPUTS =
  /^(tsconfig\.json|docs\/coming-from-php\.md|examples\/(files|graphs|lockfile)\/.*|src\/(observer\/)?index\.ts)$/;

export const isTest = (path) => path.endsWith('.test.ts');

/** The names that a release's barrel had. */
export const barrelOf = (version) => recorded(version, 'surface').exports[0].names;

/** The same as `git hash-object`. */
export const hashOf = (bytes) =>
  createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');

/** The files of the suite in a checkout. Type tests are recorded as programs. */
export function suiteIn(root) {
  const inputs = [
    'tsconfig.json',
    ...['docs', 'examples', 'src'].flatMap((name) => filesIn(root, name)),
  ];
  const paths = [...inputs.filter((path) => INPUTS.test(path)), ...filesIn(root, 'test')].filter(
    (path) => !FILES_LEFT_OUT.includes(path) && !/^test\/(released|ecosystem)\/|-d\.ts$/.test(path),
  );
  return Object.fromEntries(paths.map((path) => [path, readFileSync(`${root}/${path}`)]));
}

/** The content of a file, from whichever release stores it. */
export function findStored(path, hash) {
  return releases()
    .map((version) => `fixtures/${version}/suite/${path}`)
    .filter((file) => existsSync(file))
    .map((file) => readFileSync(file))
    .find((bytes) => hashOf(bytes) === hash);
}

/** The files that a `suite.json` lists. */
export function loadSuite(listing) {
  const files = {};
  for (const [path, { hash }] of Object.entries(listing)) {
    files[path] = findStored(path, hash);
    if (!files[path]) throw new Error(`The released ${path} (${hash}) was changed or removed`);
  }
  return files;
}

/** Text that is the same for two releases if the test file, and all that it uses, is the same. */
export function fingerprint(test, files, version) {
  const folder = posix.dirname(test);
  const isData = (path) => path.startsWith(`${folder}/`) && !path.endsWith('.ts');
  const used = new Set([test, ...Object.keys(files).filter(isData)]);
  for (const path of used) {
    for (const [, name] of `${files[path]}`.matchAll(/from '(\.[^']+)\.js'/g)) {
      const imported = posix.join(posix.dirname(path), `${name}.ts`);
      if (imported in files) used.add(imported);
    }
  }
  if (/\/(docs|examples)$/.test(folder)) {
    for (const path of Object.keys(files)) if (INPUTS.test(path)) used.add(path);
  }
  const hashes = Array.from(used, (path) => `${path} ${hashOf(files[path])}`);
  const listsExports = /\* as (\w+) from 'spl-ts'[^]*\(\1\)/.test(files[test]);
  return [...hashes, listsExports && barrelOf(version)].join();
}
