import { repeatedName } from '../column-names.js';
import { hasColumnWord, isColumnWord, isValue, styleOf, type Kind } from './cell-kind.js';
import { countOf, type SampleRow } from './sample.js';

/** The most rows that a profile is made from. */
const PROFILE_ROWS = 40;

/** How a row compares with the data below it, in numbers of columns. */
export interface Contrast {
  /** A word stands over numbers or dates, or one of a series such as 2024, 2025 over other values. */
  typed: number;
  /** The cell is a usual name for a column. It counts only if most of the row's cells are. */
  named: number;
  /** The cell is spelled unlike everything below it. */
  styled: number;
  /** The cell is a number among numbers, or a date among dates. */
  alike: number;
  /** The cell is a word that comes again in its column. */
  repeated: number;
}

/** What one column holds. */
class Column {
  readonly cells: string[] = [];
  readonly kinds: Kind[] = [];
  readonly values: number;

  constructor(rows: SampleRow[], index: number) {
    for (const { cells, kinds } of rows) {
      if (index >= cells.length || kinds[index] === 'empty') continue;
      this.cells.push(cells[index]);
      this.kinds.push(kinds[index]);
    }
    this.values = countOf(this.kinds, isValue);
  }

  /** Whether it holds numbers or dates, a stray word or a footer aside. */
  get isTyped(): boolean {
    return this.values > 0 && this.values >= (this.cells.length - this.values) * 2;
  }

  isMostly(kind: Kind): boolean {
    return countOf(this.kinds, (one) => one === kind) * 2 > this.kinds.length;
  }

  /** Whether a cell of this kind would be out of place. */
  rejects(kind: Kind): boolean {
    if (kind === 'empty') return false;
    if (kind === 'word') return this.isTyped;
    return this.isTyped ? (kind === 'date') !== this.isMostly('date') : !this.values;
  }

  /** Whether its words have a style, a length or a few values in common that this one lacks. */
  setsOff(word: string): boolean {
    const { cells } = this;
    if (cells.length < 2) return false;
    const style = styleOf(word);
    if (cells.every((cell) => styleOf(cell) !== style)) return true;
    if (cells.length < 4) return false;
    const { length } = cells[0];
    const hasOwnLength = word.length !== length && cells.every((cell) => cell.length === length);
    return hasOwnLength || new Set(cells).size * 2 <= cells.length;
  }
}

/** What the rows below a possible header hold, column by column. */
export class TableProfile {
  readonly #rows: SampleRow[];
  readonly #columns: Column[];

  constructor(header: SampleRow, body: SampleRow[]) {
    // A line of one cell is a footer or a heading, and says nothing about the columns.
    const rows = body.filter((row) => row.reach > 1 || header.width === 1);
    this.#rows = rows.slice(0, PROFILE_ROWS);
    this.#columns = header.cells.map((_, i) => new Column(this.#rows, i));
  }

  contrast(row: SampleRow): Contrast {
    const contrast = { typed: 0, named: 0, styled: 0, alike: 0, repeated: 0 };
    const hasSeries = this.#hasSeriesOfNames(row);
    const isName = row.filled === 1 ? isColumnWord : hasColumnWord;
    this.#columns.slice(0, row.width).forEach((column, i) => {
      const cell = row.cells[i];
      const kind = row.kinds[i];
      if (kind === 'empty') return;
      if (kind !== 'word') {
        const isUsual = column.isMostly(kind) || (kind === 'number' && column.isTyped);
        const isAmount = kind === 'number' && (!column.cells.length || /\D/.test(cell));
        if (hasSeries && (kind === 'number' || !isUsual)) contrast.typed += Number(column.isTyped);
        else if (isUsual || isAmount) contrast.alike++;
        return;
      }
      if (isName(cell) && countOf(column.cells, isName) * 3 <= column.cells.length)
        contrast.named++;
      if (column.isTyped) contrast.typed++;
      else if (column.cells.includes(cell)) contrast.repeated++;
      else if (column.setsOff(cell)) contrast.styled++;
    });
    if (contrast.named * 2 <= countOf(row.kinds, (kind) => kind === 'word')) contrast.named = 0;
    // Columns have different names, so "name,Name,Nom" is a word and its translations.
    const spellings = [...new Set(row.cells.filter(isName))];
    if (repeatedName(spellings.map((name) => name.toLowerCase()))) contrast.named = 0;
    return contrast;
  }

  /** Whether a row could be one of the data: no cell is out of place, and none is amiss. */
  admits(row: SampleRow): boolean {
    const count = this.#rows.length;
    if (row.filled < 2 || row.reach > this.#columns.length) return false;
    if (!count) return row.width === this.#columns.length;
    if (this.#rows.every(({ width }) => width > row.width)) return false;
    return this.#columns.every((column, i) =>
      row.cells[i] ? !column.rejects(row.kinds[i]) : column.cells.length < Math.max(count - 1, 2),
    );
  }

  /** Whether some column has hardly anything but numbers or dates, its last row aside. */
  get isTyped(): boolean {
    return this.#columns.some(
      ({ isTyped, kinds, values }) =>
        isTyped && countOf(kinds.slice(0, -1), (kind) => kind === 'word') * 8 <= values,
    );
  }

  /** Whether a row has a series and the data has not. Plain numbers may count up by chance. */
  #hasSeriesOfNames(row: SampleRow): boolean {
    if (!isSeries(row)) return false;
    const { length } = this.#rows;
    const isBare = row.kinds.includes('number') && !row.kinds.includes('word');
    return countOf(this.#rows, isSeries) * 2 <= length && (!isBare || length > 2);
  }
}

/** The weight of the evidence that a row is a header. Spelling is weak evidence, and counts half. */
export function weigh({ typed, named, styled, alike, repeated }: Contrast): number {
  return typed + named + styled / 2 - alike - repeated;
}

/** Whether a row's values count up or down, as names may: years, dates, or 10, 20, 30. */
export function isSeries({ cells, kinds }: SampleRow): boolean {
  const values = cells.filter((_, i) => isValue(kinds[i]));
  if (values.length < 2 || new Set(values).size < values.length) return false;
  if (!kinds.includes('number')) return !(kinds.includes('year') && kinds.includes('date'));
  const steps = values.slice(1).map((value, i) => Number(value) - Number(values[i]));
  return steps.length > 1 && steps.every((step) => step === steps[0]);
}
