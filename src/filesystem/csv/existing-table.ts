import { describe } from '../../core/values/describe.js';
import { InvalidArgumentException } from '../../exceptions/invalid-argument-exception.js';
import { OverflowException } from '../../exceptions/overflow-exception.js';
import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import { ByteStream } from '../io/byte-stream.js';
import type { Device } from '../io/device.js';
import type { TextStream } from '../io/text-stream.js';
import { guessDialect, type CsvOptions } from './csv-dialect.js';
import { csvInput } from './csv-input.js';
import { CsvParser } from './csv-parser.js';
import { CsvReader } from './csv-reader.js';
import type { CsvTable } from './csv-table.js';
import { MAX_NOTES } from './guess/sample.js';
import { Utf8OrWindows } from './guess/guess-encoding.js';

/** The table that a file holds, and how new rows fit into it. */
export interface ExistingTable {
  table: CsvTable;
  /** For each column of the file, its index in the table's columns, or -1. */
  order?: number[];
  /** The first rows of the table, from its header on. */
  top?: string[][];
}

/**
 * Reads the top of a file as it is now, which another writer may have changed since it was opened.
 * Its columns are empty if it holds no row.
 *
 * @throws InvalidArgumentException if its header lacks one of the `columns`.
 */
export function readExistingTable(device: Device, options: CsvOptions): ExistingTable {
  const table = guessTable(device, options);
  const top = firstRows(device, table);
  const [first, second = []] = top;
  const { columns } = options;
  if (!first) return { table };
  if (!columns) {
    const reader = new CsvReader(inputOf(device, table), table.dialect, options).start();
    return { table: { ...table, columns: reader.columns }, top };
  }
  if (options.headerLine) return { table: { ...table, columns }, top };

  // The columns either name a file that has no header, or pick from the header that it has.
  const headed = withoutColumns(device, options) ?? table;
  const [guessed = []] = firstRows(device, headed);
  if (sharesName(first, columns) || sharesName(guessed, columns)) {
    const isFirst = sharesName(first, columns);
    const order = orderOf(isFirst ? first : guessed, columns, device.name);
    const { dialect } = isFirst ? table : headed;
    const { headerLine } = dialect;
    const isSame = order.every((index, i) => index === i);
    // Reading takes `columns` by position, so in another order it has to go by the file's own names.
    const own = { ...options, headerLine, columns: isSame ? columns : undefined };
    return { table: { dialect, options: own, columns }, order, top };
  }
  // Words above numbers are a header too, although it has none of the names.
  const isWords = first.every((cell) => cell.trim() && !/\d/.test(cell));
  const isHeader = isWords && second.length > 0 && second.every(isNumber);
  if (isHeader) throw lacks(columns[0], first, device.name);
  return { table: { ...table, columns } };
}

function guessTable(device: Device, options: CsvOptions): CsvTable {
  const dialect = guessDialect(streamOn(device), options);
  if (dialect.encoding instanceof Utf8OrWindows) dialect.encoding.settle(device);
  return { dialect, options, columns: [] };
}

/** The table as it would be guessed without `columns`, which finds a header under a title. */
function withoutColumns(device: Device, options: CsvOptions): CsvTable | undefined {
  return unlessFaulty(() => guessTable(device, { ...options, columns: undefined }));
}

/** Some faults in a file do a new row no harm. */
function unlessFaulty<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof UnexpectedValueException || error instanceof OverflowException)
      return undefined;
    throw error;
  }
}

/** A stream of its own leaves the cursor of the file's owner alone. */
function streamOn(device: Device): ByteStream {
  return new ByteStream(device, { reads: true, writes: false, appends: false });
}

function inputOf(device: Device, { dialect, options }: CsvTable): TextStream {
  return csvInput(streamOn(device), dialect.encoding, options);
}

/** The rows among which a header is looked for, from the header's line on. */
function firstRows(device: Device, table: CsvTable): string[][] {
  const { separator, enclosure, headerLine } = table.dialect;
  const { comment } = table.options;
  const input = inputOf(device, table);
  const parser = new CsvParser(input, { separator, enclosure, escape: '' });
  while (input.line < headerLine && parser.skipLine());

  const rows: string[][] = [];
  while (rows.length <= MAX_NOTES) {
    if (comment) parser.skipComments(comment);
    const fields = rows.length < 2 ? parser.read() : unlessFaulty(() => parser.read());
    if (!fields) break;
    if (fields.some((field) => field.trim()) || parser.isEmptyOnPurpose(fields)) rows.push(fields);
  }
  return rows;
}

/** Names in a header are trimmed, and one that looks like a formula has an apostrophe. */
function spellsName(cell: string, name: string): boolean {
  return cell.trim() === name.trim() || cell.trim() === `'${name}`.trim();
}

function sharesName(row: string[], columns: readonly string[]): boolean {
  const cells = new Set(row.map((cell) => cell.trim().toLowerCase()));
  const names = columns.map((name) => name.trim().toLowerCase()).filter(Boolean);
  return names.some((name) => cells.has(name) || cells.has(`'${name}`));
}

function orderOf(header: string[], columns: readonly string[], file: string): number[] {
  const order = header.map(() => -1);
  columns.forEach((name, index) => {
    const place = header.findIndex((cell, i) => order[i] < 0 && spellsName(cell, name));
    if (place < 0) throw lacks(name, header, file);
    order[place] = index;
  });
  return order;
}

function isNumber(cell: string): boolean {
  return /^\s*[+-]?\d[\d.,]*\s*$/.test(cell);
}

function lacks(name: string, header: string[], file: string): Error {
  return new InvalidArgumentException(
    `There is no column ${describe(name)} in ${file}, only ${header.join(', ')}: ` +
      'use those in the "columns" option, or set "headerLine" to write by position',
  );
}
