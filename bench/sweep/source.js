// Reads one source in every way, beside its plain twin: node sweep/source.js NAME SIZE
import { randomIntegers } from '../input.js';
import { median } from '../statistics.js';
import { meanTime } from '../timing.js';
import { sources } from './sources.js';
import { ways } from './ways.js';

const [name, size] = process.argv.slice(2);
const { make, isNative } = sources[name];
const [source, twin] = make([...new Set(randomIntegers(Number(size), 1e9))]);

const exists = ({ method }) => !method || (!isNative && method in source);

/** The plain time divided by ours: the median of five turns, after a warm-up. */
function ratio(wayName, { ours, plain, checksum = (sum) => sum }) {
  if (checksum(ours(source)) !== checksum(plain(twin))) {
    throw new Error(`${name} and its plain twin disagree on ${wayName}`);
  }
  const turn = (milliseconds) =>
    meanTime(plain, twin, milliseconds, 1) / meanTime(ours, source, milliseconds, 1);
  turn(60);
  return median(Array.from({ length: 5 }, () => turn(20)));
}

const ratios = Object.entries(ways).map(([wayName, way]) =>
  exists(way) ? ratio(wayName, way) : null,
);
console.log(JSON.stringify(ratios));
