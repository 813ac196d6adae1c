// npm run bench -- [row ...] [--size N] [--mixed] [--rounds N]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { rows } from './rows/index.js';
import { median } from './statistics.js';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    size: { type: 'string', default: '100000' },
    mixed: { type: 'boolean', default: false },
    rounds: { type: 'string', default: '5' },
  },
});

const contestant = fileURLToPath(new URL('contestant.js', import.meta.url));

for (const rowName of positionals.length ? positionals : Object.keys(rows)) {
  const names = ['spl-ts', ...Object.keys(rows[rowName].peers)];
  const runs = names.map(() => []);
  for (let round = 0; round < Number(options.rounds); round++) {
    names.forEach((name, i) => {
      const args = [
        contestant,
        rowName,
        name,
        rows[rowName].size ?? options.size,
        options.mixed ? 'mixed' : '',
      ];
      runs[i].push(JSON.parse(execFileSync(process.execPath, args)));
    });
  }
  if (new Set(runs.flat().map((run) => run.checksum)).size > 1) {
    throw new Error(`The contestants of ${rowName} disagree: ${JSON.stringify(runs)}`);
  }
  const times = runs.map((own) => median(own.map((run) => run.milliseconds)));
  const ratio = Math.min(...times.slice(1)) / times[0];
  const detail = names
    .map(
      (name, i) =>
        `${name} ${times[i].toPrecision(3)} (${Math.min(...runs[i].map((run) => run.milliseconds)).toPrecision(3)})`,
    )
    .join(', ');
  console.log(`${rowName}: ${ratio.toFixed(2)} (target ${rows[rowName].target}); ms: ${detail}`);
}
