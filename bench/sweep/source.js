// Reads one source in every way, beside its plain twin: node sweep/source.js NAME SIZE
import { randomIntegers } from '../input.js';
import { median } from '../statistics.js';
import { meanTime } from '../timing.js';
import { sources } from './sources.js';
import { ways } from './ways.js';

const [name, size] = process.argv.slice(2);
const { make, isNative } = sources[name];
const [source, twin] = make([...new Set(randomIntegers(Number(size), 1e9))]);

const exists = ({ method }) =>
  !method || (!isNative && method in source && (method !== 'clone' || method in twin));

/** The plain time divided by ours: the median of five turns, after a warm-up. */
function ratio(wayName, { ours, plain, checksum = (sum) => sum }) {
  let ourResult, plainResult;
  const runOurs = () => (ourResult = ours(source));
  const runPlain = () => (plainResult = plain(twin));
  const turn = (milliseconds) => meanTime(runPlain, milliseconds) / meanTime(runOurs, milliseconds);

  turn(60);
  const turns = Array.from({ length: 5 }, () => turn(20));
  if (checksum(ourResult) !== checksum(plainResult)) {
    throw new Error(`${name} and its plain twin disagree on ${wayName}`);
  }
  return median(turns);
}

const ratios = Object.entries(ways).map(([wayName, way]) =>
  exists(way) ? ratio(wayName, way) : null,
);
console.log(JSON.stringify(ratios));
