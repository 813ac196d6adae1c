import { recorded, releases } from '../files.js';
import { TESTS_LEFT_OUT } from './left-out.js';
import { layOut, runFiles } from './run.js';
import { fingerprint, isTest, loadSuite } from './store.js';

const isLeftOut = (failure) => TESTS_LEFT_OUT.some((name) => name.test(failure.split('\n')[0]));

/**
 * Every released test file. One that later releases left as it was is listed once, under the `id` that
 * it has in the first, and with its `names` in all of them.
 */
export function releasedTests() {
  const tests = new Map();
  for (const version of releases()) {
    const listing = recorded(version, 'suite');
    const files = loadSuite(listing);
    for (const path of Object.keys(files).filter(isTest)) {
      const key = fingerprint(path, files, version);
      const id = `${version}/${path}`;
      if (!tests.has(key)) tests.set(key, { id, version, files, names: [], count: 0 });
      const test = tests.get(key);
      test.names.push(id);
      test.count = Math.max(test.count, listing[path].tests);
    }
  }
  return [...tests.values()];
}

/** Runs some of `releasedTests()`, and gives the failures. */
export async function checkSuites(tests) {
  for (const [version, files] of new Map(tests.map(({ version, files }) => [version, files]))) {
    layOut(version, files);
  }
  const results = await runFiles(tests.map(({ id }) => id));

  let total = 0;
  const all = [];
  for (const { id, count } of tests) {
    const { ran, failures } = results.get(id) ?? { ran: 0, failures: [] };
    total += ran;
    all.push(...failures.filter((failure) => !isLeftOut(failure)));
    if (ran < count) all.push(`${id}\nOnly ${ran} of its ${count} tests ran`);
  }
  return { summary: `${total} tests in ${tests.length} files`, failures: all };
}
