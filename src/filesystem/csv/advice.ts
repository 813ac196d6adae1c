// What to say when a file is refused. Each way out is worked out from the sample, and reads it all.

import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import { numbered, repeatedName } from './column-names.js';
import type { CsvOptions } from './csv-dialect.js';
import { SEPARATORS } from './guess/guess-separator.js';
import type { Reading, Row } from './guess/sample.js';

/** A longer list of names would bury the message. */
const MOST_NAMES = 200;

/** As in `the "headerLine" option to 3`. */
export function setting(options: CsvOptions): string {
  const textOf = (value: unknown) =>
    Array.isArray(value) && value.length > MOST_NAMES
      ? `a list of ${value.length} names`
      : JSON.stringify(value);
  return Object.entries(options)
    .map(([name, value]) => `the "${name}" option to ${textOf(value)}`)
    .join(' and ');
}

/** Names for `width` columns: these, and then `column3` and so on. */
export function namesFor(names: readonly string[], width: number): string[] {
  return numbered(Array.from({ length: width }, (_, i) => names[i]?.trim() || `column${i + 1}`));
}

export function twoSeparators({ name, separator, rows, header }: Reading, other: Reading): Error {
  return refusal(
    `Both ${JSON.stringify(separator)} and ${JSON.stringify(other.separator)} could be the ` +
      `separator on line ${rows[header].line} of ${name}`,
    [setting({ separator }), setting({ separator: other.separator })],
  );
}

export function unsplitTitle(reading: Reading, start: number): Error {
  const { name, separator, rows } = reading;
  return refusal(
    `${JSON.stringify(separator)} splits the rows of ${name}, but not line ${rows[0].line}`,
    [readFrom(reading, start), ...readAsOneColumn(reading)],
  );
}

export function twoHeaders(reading: Reading): Error {
  const { name, rows, header, rival } = reading;
  const [one, other] = [namesAbove(reading) ?? header, rival].sort((a, b) => a - b);
  return refusal(
    `Both line ${rows[one].line} and line ${rows[other].line} of ${name} could be the header`,
    [readFrom(reading, one), readFrom(reading, other)],
  );
}

export function noHeader(reading: Reading, index: number): Error {
  const { name, rows, header } = reading;
  return refusal(`Line ${rows[index].line} of ${name} does not look like a header`, [
    readWithoutHeader(reading, index),
    `${readFrom(reading, header)} if that line has the names`,
  ]);
}

function refusal(doubt: string, ways: string[]): Error {
  return new UnexpectedValueException(`${doubt}: set ${ways.join(', or ')}`);
}

/** The options that make a row the header. */
function readFrom(reading: Reading, index: number): string {
  const { fields, line: headerLine, width } = reading.rows[index];
  const reach = reachOf(reading.rows.slice(index));
  const options: CsvOptions = { headerLine };
  if (reach > width) options.columns = namesFor(fields, reach);
  else if (repeatedName(fields.map((name) => name.trim()))) options.numberRepeats = true;
  return settingFrom(reading, index, options);
}

/** The options that make a row the first of the data. The names stand in for the note above it. */
function readWithoutHeader(reading: Reading, index: number): string {
  const { rows } = reading;
  const columns = namesFor([], reachOf(rows.slice(index)));
  if (!index) return setting({ columns });
  return settingFrom(reading, index - 1, { columns, headerLine: rows[index - 1].line });
}

/** A separator that splits nothing, unless quotes show that the rows have several cells. */
function readAsOneColumn({ rows, header }: Reading): string[] {
  if (rows.some((row) => row.width > 1 && !row.raw.startsWith(row.fields[0]))) return [];
  const separator = SEPARATORS.find((one) => !rows.some((row) => row.raw.includes(one)));
  if (!separator) return [];
  return [`${setting({ separator, headerLine: rows[header].line })} for one column`];
}

/** What to do about rows that are wider than the header, if the sample has any. */
export function widen(reading: Reading): string | undefined {
  const { rows, header, rival } = reading;
  const { fields, line: headerLine, width } = rows[header];
  const wide = rows.findIndex((row, i) => i > header && row.reach > width);
  if (wide < 0) return undefined;

  // One bare name above two columns is far more often a title.
  const mayBeR = rival < 0 && (width > 1 || rows[header].raw.startsWith('"'));
  const hasRowNames = mayBeR && rows.every((row, i) => i <= header || row.width === width + 1);
  const columns = namesFor(['row', ...fields], width + 1);
  const ways = [
    hasRowNames ? settingFrom(reading, header, { columns, headerLine }) : readFrom(reading, header),
  ];
  const start = rival > header || rows[wide].hasValue ? rival : wide;
  for (const index of [namesAbove(reading) ?? -1, start])
    if (index > header) ways.push(`${readFrom(reading, index)} if the table begins there`);
  if (width === 1) ways.push(...readAsOneColumn(reading));

  const cause = hasRowNames
    ? "every row has one more, as when R's write.table begins each with its name, so"
    : 'look for a missing quote, or';
  const otherwise = hasRowNames
    ? '; if not, look for a separator in a value that lacks quotes'
    : '';
  return `${cause} set ${ways.join(', or ')}${otherwise}`;
}

/** The rival may be a line of units, under names that fit the table better than the first row. */
function namesAbove({ rows, header, rival }: Reading): number | undefined {
  const above = rows[rival - 1];
  if (rival - 1 <= header || above.hasValue || above.reach !== rows[rival].reach) return undefined;
  return rows[header].reach === above.reach ? undefined : rival - 1;
}

/** Adds the separator where a guess from that row on could miss it. */
function settingFrom({ separator, rows }: Reading, index: number, options: CsvOptions): string {
  const isPlain = rows[index].width > 1 && !rows[index].isSpaced;
  return setting(isPlain ? options : { ...options, separator });
}

function reachOf(rows: Row[]): number {
  return Math.max(...rows.map((row) => row.reach));
}
