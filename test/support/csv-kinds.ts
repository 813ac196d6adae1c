// Small tables of four kinds. Each maker gives the lines of a file and the rows that it holds.
import { chance } from './csv-tables.js';

const { int, pick, odds } = chance(85);
const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const some = (n, [...left]) => times(n, () => left.splice(int(0, left.length - 1), 1)[0]);
const list = (text) => text.split('/');

const NAMES = list('Name/City/Item/Status/Score/Price/Group/Email/Owner/Unit cost/Größe/Due');
const WORDS = list('Ann/Bob/Ida/Oslo/Bern/Tea/Coffee Beans/open/done/red/Lund, north/5" nail/a|b');
const STAND_INS = ['Absent', 'Free', 'unknown', 'none', 'N/A', '-', ''];
const KEYS = list('theme/timeout/Host/Port/user/Language/retries/Max size');
const UNITS = list('s/°C/kg/m/Pa/EUR/%/(ms)');
const REMARKS = list('call back/Paid/left in May/new/Ask Ann/moved');
const TITLES = list('Guests/Monthly report/Sales, by region/Stock on 2026-03-01/Account: 12');
const COMMENTS = list('# Export/# exported by tool, v2/# units: m, s/# rate: 50/# draft; unsigned');
const LABELS = list('Created by/Department/Account/Period/Printed on/Version/Currency:');

const word = () => pick(WORDS);
const key = () => pick(KEYS);
const whole = () => String(int(0, 999));
const decimal = () => (int(-2000, 18000) / 100).toFixed(2);
const date = () => `2026-0${int(1, 9)}-${int(10, 28)}`;
const mixed = () => (odds(0.3) ? pick(STAND_INS) : whole());
const anything = () => pick([word, word, whole, date])();
const EVEN = [word, word, whole, decimal, date];

// The first column is never empty, so no row is.
const header = (width) => some(width, odds(0.7) ? NAMES : NAMES.map((name) => name.toLowerCase()));
const body = (makers, length) => times(length, () => makers.map((make) => make()));
const makersOf = (width, kinds) => times(width, (i) => pick(i ? kinds : EVEN));
const table = (width, length, kinds) => [header(width), ...body(makersOf(width, kinds), length)];
const height = (least) => int(least, pick([least + 3, 12, 40]));

/** As the writer does, this quotes a cell only if it has a quote or any likely separator. */
const quoted = (cell) => (/[,;\t|"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
const padded = (row, width) => times(Math.max(width, row.length), (i) => row[i] ?? '');
const linesOf = (rows, separator, width = 0) =>
  rows.map((row) => padded(row, width).map(quoted).join(separator));

/** Tables as the writer makes them. Names that are numbers are three or more, in rising order. */
export function written(separator) {
  const [width, length] = [int(2, 8), height(1)];
  const numbers = (first, more) => body([first, ...times(more, () => whole)], length);
  const series = pick([list('200/301/302/403/404/500/503'), times(7, (i) => `${2019 + i}`)]);
  const codes = some(int(3, 7), series).sort();
  const rows = pick([
    () => table(int(1, 8), length, [word]),
    () => table(int(1, 8), length, EVEN),
    () => table(int(2, 4), length, [mixed, word]),
    () => table(width, length, [...EVEN, mixed]),
    () => [list(pick(['Key/Value', 'setting/value'])), ...body([key, anything], length)],
    () => [header(width), some(width, UNITS), ...numbers(decimal, width - 1)],
    () => [[...header(1), ...codes], ...numbers(word, codes.length)],
  ])();
  return { lines: linesOf(rows, separator), rows };
}

/** A list of four rows or more, which a spreadsheet pads to the width of what was typed later. */
export function handKept(separator) {
  const width = int(2, 4);
  let rows = table(width, height(4), [...EVEN, mixed]);
  const [more, last] = [int(1, 4), rows.length - int(1, 3)];
  const remarked = (row) => [...row, ...some(odds(0.7) ? more : int(1, more), REMARKS)];
  const totals = some(width + more, list('Total/Count/Mean/Lowest/Highest/Median/Open/Late'));
  const summary = [
    totals,
    ...body(
      totals.map(() => whole),
      int(1, 3),
    ),
  ];
  const question = (i) => [`Question ${i + 1}?`, ...some(int(1, 4), WORDS)];
  rows = pick([
    () => rows.map((row, i) => (i > 1 && odds(0.3) ? remarked(row) : row)),
    () => rows.map((row, i) => (i >= last ? remarked(row) : row)),
    () => [...rows, ...times(int(0, 2), () => []), ...summary],
    () => [list('Question/Answers'), ...times(rows.length - 1, question)],
  ])();
  return { lines: linesOf(rows, separator, Math.max(...rows.map((row) => row.length))), rows };
}

/** Titles, labels or comments above a table. An empty row follows any that could be part of it. */
export function report(separator) {
  const width = int(2, 8);
  const rows = table(width, height(3), pick([[word], EVEN, EVEN]));
  const padding = pick([0, width]);
  const titles = some(int(1, 2), TITLES).map((title) => [title]);
  const labels = some(int(1, 5), LABELS).map((label) => [label, anything()]);
  const notes = pick([titles, labels, [...titles, ...labels], []]);
  const above = notes.length ? linesOf(notes, separator, padding) : some(int(1, 3), COMMENTS);
  if (notes === titles && !padding && odds(0.5)) above.splice(0, 2, ...titles.flat());
  const isBare = rows.flat().every((cell) => quoted(cell) === cell);
  const isSpaced = separator === ',' && isBare && odds(0.3);
  // These could be the top of a table of two columns, or of one that holds lists like `red|blue`.
  const isAlike = notes.at(-1)?.length === 2 || (notes === titles && isSpaced) || separator === '|';
  if ((width === 2 && isAlike) || odds(0.5)) above.push(...linesOf([[]], separator, padding));
  const lines = [...above, ...linesOf(rows, isSpaced ? ', ' : separator)];
  return { lines, rows, headerLine: above.length + 1 };
}

/** Some column holds numbers or dates: words alone do not show that a header is missing. */
export function headerless(separator) {
  const makers = times(int(0, 7), () => pick(EVEN));
  makers.splice(int(0, makers.length), 0, pick([whole, decimal, date]));
  const rows = body(makers, height(3));
  return { lines: linesOf(rows, separator), rows, headerLine: 0 };
}
