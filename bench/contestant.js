// Times one contestant in a process of its own: node contestant.js ROW NAME SIZE [mixed]
import { rows } from './rows/index.js';
import { meanTime } from './timing.js';

const same = (value) => value;

const [rowName, name, size, mixed] = process.argv.slice(2);
const { ours, peers, prepare, checksum = same } = rows[rowName];
const contestant = name === 'spl-ts' ? ours : peers[name];
const { setUp = same, work = contestant } = contestant;
const prepared = prepare(Number(size));

if (mixed) (await import('./mixed.js')).useEverything();

const input = setUp(prepared);
const result = checksum(work(input));
meanTime(work, input, 120, 1);
console.log(JSON.stringify({ milliseconds: meanTime(work, input, 180, 2), checksum: result }));
