// Each function measures one part of the benchmark, and gives its sections of the manual's page.
// `oldLines(section)` gives the lines to keep for whatever is not measured now.
import { cpus, totalmem } from 'node:os';
import { cases } from './growth.js';
import { inFreshProcess, measure, phpVersion } from './measure.js';
import { containers } from './memory.js';
import { figure, MAIN, merged, ratioLine, sweepReport, table, timeLine } from './report.js';
import { rows } from './rows/index.js';
import { sources } from './sweep/sources.js';
import { ways } from './sweep/ways.js';

/** `settings` has the options of `measure` under each heading of the table. */
export function speed(names, settings, oldLines) {
  const headings = Object.keys(settings);
  const [ratios, times] = [[], []];
  for (const name of names) {
    const results = {};
    for (const [heading, { sizeOf, ...setting }] of Object.entries(settings)) {
      const size = sizeOf(rows[name]);
      if (!size) continue;
      results[heading] = measure(name, { ...setting, size });
      console.error(`${name}, ${heading}: ${results[heading].ratio.toFixed(2)}`);
    }
    ratios.push(ratioLine(name, results, headings));
    times.push(timeLine(name, results[MAIN] ?? results[headings[0]]));
  }
  return {
    ratios: table(['work', ...headings], merged(rows, oldLines('ratios'), ratios)),
    times: table(['work', 'spl-ts', 'peers', 'native PHP'], merged(rows, oldLines('times'), times)),
  };
}

export function sweep(names, size, oldLines) {
  const cell = (ratio) => (ratio === null ? '' : String(Number(ratio.toPrecision(2))));
  const lines = names.map((name) => [
    sources[name].title,
    ...inFreshProcess('sweep/source.js', name, size).map(cell),
  ]);
  return { sweep: sweepReport(Object.keys(ways), merged(sources, oldLines('sweep'), lines)) };
}

/** `limit` caps the smaller of each case's two sizes. */
export function growth(limit = Infinity) {
  const line = ([name, [bound, , ownSize = 10_000]]) => {
    const n = Math.min(ownSize, limit);
    const [small, large] = [n, n * 10].map((size) => inFreshProcess('growth.js', name, size));
    return [name, bound, figure(n), figure(small), figure(large), (large / small).toFixed(1)];
  };
  const header = ['operation', 'bound', 'n', 'ns at n', 'ns at 10n', 'growth'];
  return { growth: table(header, Object.entries(cases).map(line)) };
}

export function memory() {
  const line = (name) => {
    const { bytesPerElement, drainedShare } = inFreshProcess('memory.js', name);
    return [name, bytesPerElement.toFixed(1), `${(drainedShare * 100).toFixed(1)}%`];
  };
  const lines = Object.keys(containers).map(line);
  const { bytes } = inFreshProcess('memory.js', 'paused');
  const { megabytes } = inFreshProcess('streaming.js');
  const csv = inFreshProcess('streaming-csv.js');
  const paragraphs = [
    table(['container', 'bytes per element', 'left when drained'], lines),
    `With two paused loops over a queue of three, ${figure(bytes)} bytes stay after a million pushes and shifts.`,
    `A process that reads a file of 1 GB line by line peaks at ${megabytes.toFixed(0)} MB.`,
    `One that reads 1 GB of CSV with \`CsvFileObject.stream\` peaks at ${csv.megabytes.toFixed(0)} MB.`,
  ];
  return { memory: paragraphs.join('\n\n') };
}

export function hardware() {
  return {
    hardware:
      `${cpus().length} cores of ${cpus()[0].model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB, ` +
      `${process.platform}, Node ${process.versions.node}${phpVersion ? `, PHP ${phpVersion}` : ''}.`,
  };
}
