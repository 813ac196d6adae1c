// Marks one answer. Each has a process of its own, so that nothing it does can
// end the command or reach the next answer.

import { spawn } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { build, type BuildFailure } from 'esbuild';
import type { Result } from './check.js';
import type { Message } from './child.js';

const here = import.meta.dirname;

/** The seconds that loading the answer may take, and then each check. */
const TIME_LIMIT = 5;
const OUTPUT_LIMIT = 10_000;

export interface Marks {
  hasCompiled: boolean;
  /** Every rule of the exercise, or none if the answer did not load. */
  rules: string[];
  /** The results of the checks that ended. */
  results: Result[];
  /** Why the answer did not load, or why the next check did not end. */
  problem?: string;
  /** The beginning of what the answer printed. */
  output: string;
}

export function hasPassed({ problem, results }: Marks): boolean {
  return !problem && results.every(({ passed }) => passed);
}

export async function mark(exercise: string, file: string): Promise<Marks> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'spl-exercise-')));
  const program = join(folder, 'program.mjs');
  try {
    const problem = await compile(exercise, realpathSync(file), program);
    if (!problem) return await run(program);
    return { hasCompiled: false, rules: [], results: [], problem, output: '' };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Bundles the answer with its checks, which therefore share one copy of the
 * library. It gives the first error, if there is one.
 */
async function compile(exercise: string, path: string, outfile: string) {
  const answer = JSON.stringify(path);
  const contents = `
    import { checkAnswer } from './child.js';
    import checks from './${exercise}/checks.js';
    checkAnswer(checks, () => import(${answer}), ${answer});`;
  // Outside a package of ES modules, a file may rely on these two names.
  const commonJs = `
    const require = process.getBuiltinModule('module').createRequire(${answer});
    const module = {};`;
  try {
    await build({
      stdin: { contents, resolveDir: here },
      tsconfig: join(here, 'tsconfig.json'),
      outfile,
      bundle: true,
      platform: 'node',
      format: 'esm',
      target: 'es2022',
      keepNames: true,
      banner: { js: commonJs },
      // The package's `sideEffects` describes its build, and not these files.
      ignoreAnnotations: true,
      sourcemap: true,
      logLevel: 'silent',
    });
    return undefined;
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    const [{ text, location }] = errors;
    const reason = `it does not compile: ${text}`;
    if (!location || location.file.endsWith('<stdin>')) return reason;
    const file = resolve(location.file);
    const where = file === path ? '' : ` of ${file}`;
    return `${reason} (line ${location.line}${where})`;
  }
}

async function run(program: string): Promise<Marks> {
  const marks: Marks = {
    hasCompiled: true,
    rules: [],
    results: [],
    output: '',
  };
  const child = spawn(
    process.execPath,
    ['--enable-source-maps', '--max-old-space-size=256', program],
    { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] },
  );

  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding('utf8').on('data', (text: string) => {
      marks.output += text.slice(0, OUTPUT_LIMIT - marks.output.length);
    });
  }

  let timer: NodeJS.Timeout | undefined;
  function stop() {
    marks.problem ??= `it hung for ${TIME_LIMIT} seconds (an endless loop?)`;
    child.kill('SIGKILL');
  }
  createInterface(child.stdio[3] as Readable).on('line', (line) => {
    const { rules, result, problem }: Message = JSON.parse(line);
    if (rules) marks.rules = rules;
    if (result) marks.results.push(result);
    marks.problem ??= problem;
    clearTimeout(timer);
    timer = setTimeout(stop, TIME_LIMIT * 1000);
  });

  await new Promise((done) => child.on('close', done));
  clearTimeout(timer);
  const { rules, results, problem } = marks;
  const isComplete = rules.length > 0 && results.length === rules.length;
  if (!isComplete && !problem) {
    marks.problem = 'it crashed (an endless loop that fills the memory?)';
    marks.output = ''; // That is now mostly Node's dump.
  }
  return marks;
}
