// Times one contestant in a process of its own: node contestant.js ROW NAME SIZE [mixed]
import { loadRow } from './rows/catalog.js';
import { meanTime } from './timing.js';

const same = (value) => value;

const [rowName, name, size, mixed] = process.argv.slice(2);
const { ours, peers, prepare, checksum = same } = await loadRow(rowName);
const contestant = name === 'spl-ts' ? ours : peers[name];
const { setUp = same, work = contestant } = contestant;
const prepared = prepare(Number(size));

if (mixed) (await import('./mixed.js')).useEverything();

const input = setUp(prepared);
let result;
const run = () => (result = work(input));

// Slow work needs more time for the few runs that the engine takes to optimize it.
if (meanTime(run, 120) > 15) meanTime(run, 200);
const milliseconds = meanTime(run, 150);
console.log(JSON.stringify({ milliseconds, checksum: checksum(result) }));
