import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { rows } from './rows/index.js';
import { median } from './statistics.js';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Runs one of the benchmark's scripts in a fresh process, and gives the JSON that it prints. */
export function inFreshProcess(script, ...args) {
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', here(script), ...args], { encoding: 'utf8' }),
  );
}

/** The version of the `php` on the PATH, if there is one. */
export const phpVersion =
  spawnSync('php', ['-r', 'echo PHP_VERSION;'], { encoding: 'utf8' }).stdout ?? undefined;

function inPhp(rowName, size) {
  const args = ['-d', 'memory_limit=-1', here('native.php'), rowName, size];
  if (rows[rowName].size) args.push(rows[rowName].prepare(size));
  return JSON.parse(execFileSync('php', args, { encoding: 'utf8' }));
}

/** Times every contestant of a row, taking turns, and checks that they all did the same work. */
export function measure(rowName, { size, mixed, rounds, withPhp }) {
  const row = rows[rowName];
  const peers = Object.keys(row.peers);
  const hasPhp = withPhp && phpVersion && row.isInPhp !== false;
  const runs = new Map(['spl-ts', ...peers, ...(hasPhp ? ['PHP'] : [])].map((name) => [name, []]));

  for (let round = 0; round < rounds; round++) {
    for (const [name, own] of runs) {
      if (name !== 'PHP')
        own.push(inFreshProcess('contestant.js', rowName, name, size, mixed ? 'mixed' : ''));
      else if (round === 0) own.push(inPhp(rowName, size));
    }
  }
  if (new Set([...runs.values()].flat().map((run) => run.checksum)).size > 1) {
    throw new Error(`The contestants of ${rowName} disagree: ${JSON.stringify([...runs])}`);
  }

  const times = Object.fromEntries(
    Array.from(runs, ([name, own]) => [name, median(own.map((run) => run.milliseconds))]),
  );
  const best = peers.reduce((a, b) => (times[a] <= times[b] ? a : b));
  return { times, best, ratio: times[best] / times['spl-ts'] };
}
