import type { Syntax } from '../csv-parser.js';
import { withoutQuotedCells } from '../quoting.js';
import type { Reading, Row } from './sample.js';
import { namesValues } from './words-and-values.js';

export const SEPARATORS = [',', ';', '\t', '|'];
/** A number such as `3,50` beside another separator. No header comes of cutting one in two. */
const DECIMAL_COMMA = /[;\t|] ?[-+]?[\d.]+,\d|\d,\d+ ?[;\t|]/;

/** The separators that a text has outside quoted cells. R puts a space between quoted names. */
export function separatorsIn(
  text: string,
  { enclosure, escape }: Omit<Syntax, 'separator'>,
): string[] {
  if (enclosure === '"' && /^"[^"\n]*"(?:(?: "[^"\n]*")+\r?\n|\r?\n"[^"\n]*" [^\s,;|])/.test(text))
    return [' '];
  const bare = withoutQuotedCells(text, enclosure, escape);
  return SEPARATORS.filter((one) => one !== enclosure && bare.includes(one));
}

/** The rows of a reading's table. Where the header is a single cell, its rival is likelier. */
function tableRows({ rows, header, rival }: Reading): Row[] {
  return rows.slice(rows[header]?.width > 1 ? header : Math.max(header, rival));
}

/** The readings with the most regular table. Each measure settles the ties of the one before. */
export function mostRegular(readings: Reading[], columns: number | undefined): Reading[] {
  const widthOf = (reading: Reading) => tableRows(reading)[0].width;
  const measures: ((reading: Reading) => number)[] = [
    regularity,
    (reading) => tableRows(reading).filter((row, _, [first]) => row.width === first.width).length,
    (reading) => (widthOf(reading) === columns ? Infinity : widthOf(reading)),
    ({ separator }) => Number(separator === '\t') - Number(separator === '|'),
  ];
  return measures.reduce((left, measure) => {
    const scores = left.length > 1 ? left.map(measure) : [0];
    return left.filter((_, i) => scores[i] === Math.max(...scores));
  }, readings.filter(hasColumns));
}

/** One pipe is common within a value, so `Tags` above `red|green` is not a title above a table. */
function hasColumns(reading: Reading): boolean {
  const { separator, rows, header, rival } = reading;
  const [first] = tableRows(reading);
  if (separator !== '|' || first?.width !== 2 || rival >= 0) return first?.width > 1;
  const isTitleInDoubt = header > 0 && !first.followsGap && !namesValues(rows, header);
  return !isTitleInDoubt && regularity(reading) > 0;
}

/** The rows of a table that are split as its header is, less those that are not. */
export function regularity(reading: Reading): number {
  const table = tableRows(reading);
  if (reading.separator === ',' && DECIMAL_COMMA.test(table[0].raw)) return -Infinity;
  const isUnlike = (row: Row) => table[0].isSpaced && row.filled > 1 && !row.isSpaced;
  const split = table.filter((row) => row.width > 1 && !row.hasStrayQuote && !isUnlike(row));
  return split.length - (table.length - split.length);
}

/** Where a separator begins to split half of the rows alike, as in a table under a title, or -1. */
export function findSplit({ separator, rows }: Reading): number {
  const width = rows.findLast((row) => row.width > 1)?.width;
  if (separator === '|' && width === 2) return -1;
  const alike = rows.filter((row) => row.width === width).length;
  const start = rows.findIndex((row) => row.width > 1);
  // Labels above a short table are split too, but into fewer cells.
  const isUnderLabels = alike > 3 && rows.slice(start).every((row) => row.width > 1);
  return (alike > 1 && alike * 2 >= rows.length - 1) || isUnderLabels ? start : -1;
}
