import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

export const SOURCES = '.tmp/programs';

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

/** Writes files, given by their paths, below a folder. */
export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    writeFileSync(`${folder}/${path}`, text);
  }
}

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
    const code = readFileSync(`${SOURCES}/${file}`, 'utf8').split('\n')[line - 1].trim();
    return { file, message: `${file}:${line}: ${code}\n${message.trim()}` };
  });
}

/** Runs a release's compiled programs, and gives the lines that each one logged. */
export function play(version, paths) {
  const options = { encoding: 'utf8', timeout: 120_000 };
  return JSON.parse(execFileSync(process.execPath, ['play.js', version, ...paths], options));
}
