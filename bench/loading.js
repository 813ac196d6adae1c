// How long a fresh process takes to load the library by its name, beside js-sdsl.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { figure, table } from './report.js';
import { median } from './statistics.js';

const PACKAGES = { 'spl-ts': '..', 'js-sdsl': 'node_modules/js-sdsl' };
const NAMES = ['js-sdsl', 'spl-ts', 'spl-ts/structures'];

const timed = (load) => `const start = performance.now();
${load}(process.argv[2]);
console.log(performance.now() - start);`;

const PROGRAMS = { 'import.mjs': timed('await import'), 'require.cjs': timed('require') };

/** Node's arguments for each row. */
const WAYS = {
  '`import`': ['import.mjs'],
  '`require`': ['require.cjs'],
  '`require`, where it cannot load ESM': ['--no-experimental-require-module', 'require.cjs'],
};

/** A temporary project that has the two packages and the two programs. */
function makeProject() {
  const project = mkdtempSync(join(tmpdir(), 'spl-bench-'));
  mkdirSync(join(project, 'node_modules'));
  for (const [name, path] of Object.entries(PACKAGES)) {
    const target = fileURLToPath(new URL(path, import.meta.url));
    symlinkSync(target, join(project, 'node_modules', name), 'junction');
  }
  for (const [name, code] of Object.entries(PROGRAMS)) writeFileSync(join(project, name), code);
  return project;
}

/** The median milliseconds for each of `NAMES`, which take turns. */
function timesOf(args, project, rounds) {
  const once = (name) => Number(execFileSync(process.execPath, [...args, name], { cwd: project }));
  const turns = Array.from({ length: rounds }, () => NAMES.map(once));
  return NAMES.map((_, i) => median(turns.map((turn) => turn[i])));
}

/** The section of the manual's page. Its ratios are js-sdsl's time divided by ours. */
export function loading(rounds) {
  const project = makeProject();
  try {
    const lines = Object.entries(WAYS).map(([way, args]) => {
      const [peer, ...ours] = timesOf(args, project, rounds);
      return [
        way,
        figure(peer),
        ...ours.flatMap((time) => [figure(time), (peer / time).toFixed(2)]),
      ];
    });
    const header = [
      'by',
      'js-sdsl, ms',
      '`spl-ts`, ms',
      'ratio',
      '`spl-ts/structures`, ms',
      'ratio',
    ];
    return { loading: table(header, lines) };
  } finally {
    rmSync(project, { recursive: true });
  }
}
