// Times one contestant in a process of its own: node contestant.js ROW NAME SIZE [mixed]
import { rows } from './rows/index.js';
import { median } from './statistics.js';

const [rowName, name, size, mixed] = process.argv.slice(2);
const row = rows[rowName];
const work = name === 'spl-ts' ? row.ours : row.peers[name];
const input = row.prepare(Number(size));

if (mixed) (await import('./mixed.js')).useEverything();

/** Repeats the work for at least this long and this often, and gives the time of each run. */
function repeat(milliseconds, runs) {
  const times = [];
  const end = performance.now() + milliseconds;
  while (times.length < runs || performance.now() < end) {
    const start = performance.now();
    work(input);
    times.push(performance.now() - start);
  }
  return times;
}

repeat(200, 2);
const milliseconds = median(repeat(250, 3));
console.log(JSON.stringify({ milliseconds, checksum: work(input) }));
