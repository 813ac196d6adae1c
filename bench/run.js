// npm run bench                 everything
// npm run bench -- --write      everything, into docs/performance.md
// npm run bench -- queue csv    those rows at one size; also --size N, --mixed and --rounds N
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { cases } from './growth.js';
import { inFreshProcess, measure, phpVersion } from './measure.js';
import { containers } from './memory.js';
import { figure, publish, ratios, table, times } from './report.js';
import { rows } from './rows/index.js';

const { values: options, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: {
    size: { type: 'string', default: '100000' },
    mixed: { type: 'boolean', default: false },
    rounds: { type: 'string', default: '9' },
    write: { type: 'boolean', default: false },
  },
});
const rounds = Number(options.rounds);

const SETTINGS = {
  '1,000': { size: 1000, rounds: Math.min(rounds, 3) },
  '100,000': { size: 100_000, rounds, withPhp: true },
  '1,000,000': { size: 1_000_000, rounds: Math.min(rounds, 3) },
  mixed: { size: 100_000, rounds: Math.min(rounds, 3), mixed: true },
};

function measureAll(names, settings) {
  const results = {};
  for (const name of names) {
    if (!rows[name])
      throw new Error(`There is no row "${name}", only ${Object.keys(rows).join(', ')}`);
    results[name] = {};
    for (const [heading, setting] of Object.entries(settings)) {
      // A row that names its size is measured at that size alone.
      if (rows[name].size && setting.size !== 100_000) continue;
      results[name][heading] = measure(name, { ...setting, size: rows[name].size ?? setting.size });
      console.error(`${name}, ${heading}: ${results[name][heading].ratio.toFixed(2)}`);
    }
  }
  return results;
}

function growth() {
  const line = ([name, [bound]]) => {
    const [small, large] = [10_000, 100_000].map((size) => inFreshProcess('growth.js', name, size));
    return [name, bound, figure(small), figure(large), (large / small).toFixed(1)];
  };
  return table(
    ['operation', 'bound', 'ns at 10,000', 'ns at 100,000', 'growth'],
    Object.entries(cases).map(line),
  );
}

function memory() {
  const line = (name) => {
    const { bytesPerElement, drainedShare } = inFreshProcess('memory.js', name);
    return [name, bytesPerElement.toFixed(1), `${(drainedShare * 100).toFixed(1)}%`];
  };
  const { megabytes } = inFreshProcess('streaming.js');
  const lines = Object.keys(containers).map(line);
  const streaming = `A process that reads a file of 1 GB line by line peaks at ${megabytes.toFixed(0)} MB.`;
  return `${table(['container', 'bytes per element', 'left when drained'], lines)}\n\n${streaming}`;
}

if (chosen.length) {
  const results = measureAll(chosen, {
    ratio: { size: Number(options.size), mixed: options.mixed, rounds, withPhp: true },
  });
  console.log(`${ratios(results)}\n\n${times(results, 'ratio')}`);
} else {
  const extras = { growth: growth(), memory: memory() };
  const results = measureAll(Object.keys(rows), SETTINGS);
  const hardware =
    `${cpus().length} cores of ${cpus()[0].model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB, ` +
    `${process.platform}, Node ${process.versions.node}${phpVersion ? `, PHP ${phpVersion}` : ''}.`;
  const sections = {
    ratios: ratios(results),
    times: times(results, '100,000'),
    ...extras,
    hardware,
  };
  console.log(Object.values(sections).join('\n\n'));
  if (options.write) await publish(sections, results);
}
