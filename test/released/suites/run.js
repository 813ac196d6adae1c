// Runs released test files with Vitest, against the installed package.
import { cpSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, posix, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { buildSync } from 'esbuild';
import { createVitest } from 'vitest/node';
import { read, writeFiles } from '../files.js';
import { barrelOf } from './store.js';

const ROOT = resolve('.tmp/suites');

const BARREL = '.tmp/barrel.js';

function resolveId(id, importer) {
  if (id === 'spl-ts') return `${ROOT}/${relative(ROOT, importer).split('/')[0]}/${BARREL}`;
  if (id.startsWith('spl-ts/')) return fileURLToPath(import.meta.resolve(id));
}

/** Lays out a release's checkout, with the installed package in place of its source and its build. */
export function layOut(version, files) {
  const folder = `${ROOT}/${version}`;
  cpSync('node_modules/spl-ts', folder, { recursive: true });
  cpSync('../../package-lock.json', `${folder}/package-lock.json`);
  writeFiles(folder, files);
  // Some tests go through all the exports, and a newer one is none of their concern.
  const barrel = `export { ${barrelOf(version)} } from '${import.meta.resolve('spl-ts')}';`;
  writeFiles(folder, { [BARREL]: barrel });
  // The suites expect a bundle of the entry points here.
  const { exports } = JSON.parse(read(`${folder}/package.json`));
  const subpaths = Object.keys(exports).filter((path) => !path.endsWith('.json'));
  buildSync({
    entryPoints: subpaths.map((path) => ({
      in: path.replace('.', 'spl-ts'),
      out: posix.join(path, 'index'),
    })),
    outdir: `${folder}/.tmp/library`,
    bundle: true,
    splitting: true,
    keepNames: true,
    format: 'esm',
  });
}

function describeError({ name, message, diff = '', cause }) {
  const text = stripVTControlCharacters(`${name}: ${message}\n${diff}`).trim().slice(0, 1500);
  return cause?.message ? `${text}\nCaused by ${describeError(cause)}` : text;
}

/** How many of a file's tests ran, and each failure as the test's full name above its error. */
function resultOf(module) {
  const id = relative(ROOT, module.moduleId);
  const tests = [...module.children.allTests()];
  const failures = [
    ...[module, ...module.children.allSuites()].map((suite) => [id, suite.errors()]),
    ...tests.map((test) => [`${id} > ${test.fullName}`, test.result().errors ?? []]),
  ]
    .filter(([, errors]) => errors.length > 0)
    .map(([name, errors]) => `${name.replaceAll('\n', '\\n')}\n${describeError(errors[0])}`);
  const ran = tests.filter((test) => ['passed', 'failed'].includes(test.result().state)).length;
  return [id, { ran, failures }];
}

/** Runs files such as `0.2.0/test/query/query.test.ts`, and gives a map of their results. */
export async function runFiles(ids) {
  const options = {
    config: false,
    root: ROOT,
    include: ids,
    setupFiles: resolve('suites/setup.js'),
    watch: false,
    reporters: [{}],
    // Keeps a snapshot that differs from being rewritten.
    update: 'none',
    env: { PATH: resolve('../../node_modules/.bin') + delimiter + process.env.PATH },
    server: { deps: { external: [/\/\.tmp\/(barrel\.js$|library\/)/] } },
    execArgv: ['--expose-gc'],
    maxWorkers: Number(process.env.WORKERS ?? availableParallelism()),
    testTimeout: 120_000,
    hookTimeout: 600_000,
  };
  const vitest = await createVitest('test', options, {
    // Node 20 has no `using`.
    oxc: { target: 'es2022' },
    plugins: [{ name: 'installed-package', enforce: 'pre', resolveId }],
  });
  const { exitCode } = process;
  const { testModules, unhandledErrors } = await vitest.start().finally(() => vitest.close());
  // Vitest sets it for any failure, and the caller decides which ones count.
  process.exitCode = exitCode;

  const results = new Map(testModules.map(resultOf));
  for (const error of unhandledErrors) {
    const id = error.VITEST_TEST_PATH ? relative(ROOT, error.VITEST_TEST_PATH) : ids[0];
    results.get(id).failures.push(`${id}, or a file beside it\nUncaught ${describeError(error)}`);
  }
  return results;
}
