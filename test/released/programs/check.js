// Compiles and runs the recorded programs: examples, doc examples and type tests.
import { cpSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { compile, play, SOURCES } from './compile.js';
import { recorded, releases, writeFiles } from '../files.js';

/** The compiler whose output is run. */
const EMITTER = '5.9';

/** Writes every release's programs, and two that import each entry point, as ESM and as CommonJS. */
export function writePrograms(entries) {
  for (const version of releases()) {
    const files = recorded(version, 'programs').map(({ path, code }) => [path, code]);
    writeFiles(`${SOURCES}/${version}`, Object.fromEntries(files));
    const signatures = `${version}/signatures.ts`;
    cpSync(`fixtures/${signatures}`, `${SOURCES}/${signatures}`);
  }
  const imports = entries.map((entry, i) => `export * as entry${i} from '${entry}';\n`).join('');
  writeFiles(SOURCES, { 'entries.mts': imports, 'entries.cts': imports });
}

const compilations = {};
const compileOnce = (compiler) =>
  (compilations[compiler] ??= compile(compiler, { emit: compiler === EMITTER }));

export async function checkTypes(compiler) {
  return { failures: (await compileOnce(compiler)).map(({ message }) => message) };
}

export async function checkPrograms(version) {
  await compileOnce(EMITTER);
  const runnable = recorded(version, 'programs').filter(({ output }) => output);
  const outputs = play(
    version,
    runnable.map(({ path }) => path),
  );
  const failures = runnable
    .filter(({ path, output }) => !isDeepStrictEqual(outputs[path], output))
    .map(
      ({ path, output }) =>
        `${version}/${path}\nwas: ${output.join('\n')}\nnow: ${outputs[path].join('\n')}`,
    );
  return { summary: `${runnable.length} programs`, failures };
}
