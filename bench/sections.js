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

/** Measures a row under each heading. `settings` has the options of `measure` for each. */
function measureColumns(name, settings) {
  const results = {};
  for (const [heading, { sizeOf, ...setting }] of Object.entries(settings)) {
    const size = sizeOf(rows[name]);
    if (!size) continue;
    results[heading] = measure(name, { ...setting, size });
    console.error(`${name}, ${heading}: ${results[heading].ratio.toFixed(2)}`);
  }
  return results;
}

/** The manual's table: the ratios, and the times behind the main one. */
export function speed(names, settings, oldLines) {
  const headings = Object.keys(settings);
  const lines = names.map((name) => {
    const results = measureColumns(name, settings);
    const { times, best } = results[MAIN];
    return [
      ...ratioLine(name, results, headings),
      figure(times['spl-ts']),
      best,
      figure(times.PHP),
    ];
  });
  const header = ['work', ...headings, 'ms', 'fastest rival', 'PHP, ms'];
  return { ratios: table(header, merged(rows, oldLines('ratios'), lines)) };
}

/** For a single setting: the ratios, and the time of every contestant. */
export function oneColumn(names, settings) {
  const [heading] = Object.keys(settings);
  const results = names.map((name) => [name, measureColumns(name, settings)]);
  const ratios = results.map(([name, result]) => ratioLine(name, result, [heading]));
  const times = results.map(([name, result]) => timeLine(name, result[heading]));
  return {
    ratios: table(['work', heading], merged(rows, [], ratios)),
    times: table(['work', 'spl-ts', 'peers', 'native PHP'], merged(rows, [], times)),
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
