// The scripts that the playground runs in workers. Each is one file that fetches nothing.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { CONTENT, PROJECT, SITE } from './paths.js';

const PLAYGROUND = join(SITE, '.vitepress/theme/playground');
const RUNNER = join(PLAYGROUND, 'runner');
const LIBRARY = join(PROJECT, 'dist/esm');

const read = (...path) => readFileSync(join(...path), 'utf8');

function bundle(contents, resolveDir, options) {
  const stdin = { contents, resolveDir };
  return buildSync({ stdin, bundle: true, write: false, ...options }).outputFiles[0].text;
}

/** A CommonJS module whose `check` runs an exercise's checks on what a student's code exports. */
export function bundleChecks(pattern) {
  return bundle(
    `import { runChecks } from './check.ts';
     import checks from './${pattern}/checks.ts';
     export { explain } from './check.ts';
     export const check = (answer, progress) => runChecks(checks, answer, progress);`,
    join(PROJECT, 'examples/exercises'),
    { format: 'cjs', external: ['spl-ts'], keepNames: true, minifyWhitespace: true },
  );
}

/**
 * The port of Node's `inspect` has stubs where Node asks the engine about a promise or an iterator,
 * and no option to fill them. This writes a copy that asks the runner, and gives its path.
 */
function writeInspect() {
  const from = (file) => `require(${JSON.stringify(join(RUNNER, file))})`;
  let code = read(SITE, 'node_modules/node-inspect-extracted/dist/inspect.js');
  for (const [stub, filled] of [
    [/\{kPending:\w+,kRejected:\w+,ALL/, '{kPending:"pending",kRejected:"rejected",ALL'],
    [/(?<=getPromiseDetails:)\(\)=>\[\w+,void 0\]/, `${from('promises.js')}.getPromiseDetails`],
    [/(?<=previewEntries:)\w+=>\[\[\],!1\]/, `${from('iterators.js')}.previewEntries`],
  ]) {
    if (!stub.test(code)) throw new Error(`node-inspect-extracted no longer has the stub ${stub}`);
    code = code.replace(stub, () => filled);
  }
  const path = join(CONTENT, 'inspect.cjs');
  writeFileSync(path, code);
  return path;
}

/** The library, and the worker that runs a program against it. */
export function writeRunner() {
  const library = bundle(
    `import './serializable/index.js';
     export * from './index.js';
     export * from './testing/index.js';`,
    LIBRARY,
    { keepNames: true, globalName: 'library' },
  );
  const worker = bundle(`import './worker.js';`, RUNNER, {
    alias: { 'node-inspect-extracted': writeInspect() },
  });
  writeFileSync(join(CONTENT, 'runner.txt'), library + worker);
}

/** The files that the compiler sees: the globals of a worker, and the package as it is installed. */
function declarations() {
  const files = { '/node_modules/spl-ts/package.json': read(PROJECT, 'package.json') };
  for (const name of readdirSync(LIBRARY, { recursive: true })) {
    if (!name.endsWith('.d.ts')) continue;
    files[`/node_modules/spl-ts/dist/esm/${name.replaceAll(sep, '/')}`] = read(LIBRARY, name);
  }

  const libs = new Set(['esnext', 'webworker', 'webworker.iterable', 'webworker.asynciterable']);
  for (const lib of libs) {
    const text = read(dirname(ts.getDefaultLibFilePath({})), `lib.${lib}.d.ts`);
    files[`/lib.${lib}.d.ts`] = text;
    for (const { fileName } of ts.preProcessFile(text).libReferenceDirectives) libs.add(fileName);
  }
  return files;
}

/** The compiler, with its declarations. It is made here because Vite is slow on so large a file. */
export function writeCompiler() {
  writeFileSync(join(CONTENT, 'declarations.json'), JSON.stringify(declarations()));
  const compiler = bundle(`import './compiler.js';`, PLAYGROUND, { minify: true });
  writeFileSync(join(CONTENT, 'compiler.js'), compiler);
}
