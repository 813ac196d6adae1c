// Times one contestant in a process of its own: node contestant.js ROW NAME SIZE [mixed]
import { rows } from './rows/index.js';

const [rowName, name, size, mixed] = process.argv.slice(2);
const row = rows[rowName];
const work = name === 'spl-ts' ? row.ours : row.peers[name];
const input = row.prepare(Number(size));

if (mixed) (await import('./mixed.js')).useEverything();

/** Repeats the work for at least this long and this often. The mean includes collecting its garbage. */
function repeat(milliseconds, least) {
  const start = performance.now();
  let runs = 0;
  for (; runs < least || performance.now() - start < milliseconds; runs++) work(input);
  return (performance.now() - start) / runs;
}

repeat(200, 2);
const milliseconds = repeat(300, 2);
console.log(JSON.stringify({ milliseconds, checksum: work(input) }));
