import { execFile } from 'node:child_process';
import { resultOfNode } from '../child.js';
import { read, writeFiles } from '../files.js';

export const SOURCES = '.tmp/programs';

export const COMPILERS = ['5.6', '5.9', 'newest'];

const compilerOptions = {
  strict: true,
  skipLibCheck: false,
  target: 'ES2022',
  lib: ['ES2023', 'ESNext.Disposable'],
  module: 'NodeNext',
  types: ['node'],
  rootDir: '.',
  outDir: '../compiled',
};

/** Compiles all of `SOURCES`, and gives each error with its file and its line of code. */
export async function compile(version, { emit }) {
  writeFiles(SOURCES, { 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  const tsc = `../../node_modules/typescript-${version}/bin/tsc`;
  const args = [tsc, '--pretty', 'false', '--noEmit', String(!emit)];
  const { error, output } = await new Promise((resolve) =>
    execFile(process.execPath, args, { cwd: SOURCES, timeout: 600_000 }, (error, out, err) =>
      resolve({ error, output: out + err }),
    ),
  );

  const errors = output.split(/\n(?=\S)/).filter(Boolean);
  if (error && errors.length === 0) throw error;
  return errors.map((text) => {
    const [, file, line, message] = /^(.+?)\((\d+),\d+\): error ([^]*)/.exec(text) ?? [];
    if (!file) throw new Error(`TypeScript ${version} failed:\n${output}`);
    const code = read(`${SOURCES}/${file}`).split('\n')[line - 1].trim();
    return { file, line: Number(line), message: `${file}:${line}: ${code}\n${message.trim()}` };
  });
}

/** Runs a release's compiled programs, and gives the lines that each one logged. */
export const play = (version, paths) => resultOfNode(['programs/play.js', version, ...paths]);
