// npm run bench                        everything
// npm run bench -- queue csv           those rows at one size; also --size N, --mixed and --rounds N
// npm run bench -- --sweep [SOURCE...] one part; also --rows, --growth, --memory, --loading and --sizes
// npm run bench -- --write             any of these, into the manual
import { parseArgs } from 'node:util';
import { chart } from './chart.js';
import { loading } from './loading.js';
import { publish, publishChart, publishedLines } from './page.js';
import { MAIN } from './report.js';
import { rows } from './rows/index.js';
import { growth, hardware, memory, oneColumn, speed, sweep } from './sections.js';
import { sizes } from './sizes.js';
import { sources } from './sweep/sources.js';

const PARTS = ['rows', 'sweep', 'growth', 'memory', 'loading', 'sizes'];

const { values: options, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: {
    ...Object.fromEntries(PARTS.map((part) => [part, { type: 'boolean' }])),
    size: { type: 'string' },
    mixed: { type: 'boolean' },
    rounds: { type: 'string', default: '5' },
    write: { type: 'boolean' },
  },
});
const rounds = Number(options.rounds);
const fewRounds = Math.ceil(rounds / 5);
const size = options.size && Number(options.size);
if (options.write && (size || options.mixed)) {
  throw new Error('The page has its own sizes, so --write takes neither --size nor --mixed');
}

// Names are those of sources after --sweep, and otherwise those of rows.
const named = options.sweep ? sources : rows;
const unknown = chosen.find((name) => !Object.hasOwn(named, name));
if (unknown) throw new Error(`There is no "${unknown}", only ${Object.keys(named).join(', ')}`);
const namesOf = (items) => (items === named && chosen.length ? chosen : Object.keys(items));

const parts = PARTS.filter((part) => options[part]);
if (chosen.length && !options.sweep) parts.push('rows');
const isWanted = (part) => parts.length === 0 || parts.includes(part);

// A row that names its size is measured at that size alone.
const mainSize = (row) => size ?? row.size ?? 100_000;
const EVERY_COLUMN = {
  '1,000': { sizeOf: (row) => !row.size && 1000, rounds: fewRounds },
  [MAIN]: { sizeOf: mainSize, rounds, withPhp: true },
  '1,000,000': { sizeOf: (row) => !row.size && 1_000_000, rounds: fewRounds },
  mixed: { sizeOf: mainSize, rounds: fewRounds, mixed: true },
};
const ONE_COLUMN = { ratio: { sizeOf: mainSize, rounds, mixed: options.mixed, withPhp: true } };
const isOneColumn = !options.write && (chosen.length || size || options.mixed);

const oldLines = (section) => (options.write ? publishedLines(section) : []);

/** Prints and writes each part as it ends, so that a failure loses none of the earlier ones. */
async function show(sections) {
  for (const [name, content] of Object.entries(sections)) {
    console.log(`${content}\n`);
    if (options.write) await publish(name, content);
  }
}

function drawChart() {
  const column = 1 + Object.keys(EVERY_COLUMN).indexOf(MAIN);
  const bars = publishedLines('ratios').map((cells) => ({
    title: cells[0],
    ratio: parseFloat(cells[column]),
  }));
  publishChart(chart(bars));
}

if (isWanted('rows')) {
  const names = namesOf(rows);
  await show(isOneColumn ? oneColumn(names, ONE_COLUMN) : speed(names, EVERY_COLUMN, oldLines));
  if (options.write) drawChart();
}
if (isWanted('sweep')) await show(sweep(namesOf(sources), size ?? 10_000, oldLines));
if (isWanted('growth')) await show(growth(size));
if (isWanted('memory')) await show(memory());
if (isWanted('loading')) await show(loading(rounds * 3));
if (isWanted('sizes')) await show(sizes());
if (parts.length === 0) await show(hardware());
