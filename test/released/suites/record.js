import assert from 'node:assert/strict';
import { writeFiles } from '../files.js';
import { layOut, runFiles } from './run.js';
import { findStored, hashOf, isTest, suiteIn } from './store.js';

/** Runs a checkout's suite on the installed release, stores its new files, and gives `suite.json`. */
export async function recordSuite(version, checkout) {
  const files = suiteIn(checkout);
  layOut(version, files);
  const tests = Object.keys(files).filter(isTest);
  const results = await runFiles(tests.map((path) => `${version}/${path}`));
  const failures = [...results.values()].flatMap(({ failures }) => failures);
  assert.ok(failures.length === 0, `${version} fails its own tests:\n${failures.join('\n\n')}`);

  const lines = Object.entries(files).map(([path, bytes]) => {
    const hash = hashOf(bytes);
    if (!findStored(path, hash)) writeFiles(`fixtures/${version}/suite`, { [path]: bytes });
    const tests = isTest(path) ? results.get(`${version}/${path}`).ran : undefined;
    return `"${path}": ${JSON.stringify({ hash, tests })}`;
  });
  return `{\n${lines.join(',\n')}\n}`;
}
