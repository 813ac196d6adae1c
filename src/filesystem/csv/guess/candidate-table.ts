import { countOf, type SampleRow } from './sample.js';
import { TableProfile, type Contrast } from './table-profile.js';

/** A row taken as the header, and so the rows below it as the data. */
export class Table {
  readonly header: SampleRow;
  /** The row before the header, if there is one. */
  readonly above: SampleRow | undefined;
  readonly body: SampleRow[];
  readonly profile: TableProfile;
  readonly contrast: Contrast;

  constructor(
    rows: SampleRow[],
    readonly index: number,
  ) {
    this.header = rows[index];
    this.above = rows[index - 1];
    this.body = rows.slice(index + 1);
    this.profile = new TableProfile(this.header, this.body);
    this.contrast = this.profile.contrast(this.header);
  }

  /** Whether the header shows what it is by its own cells, and not just by its place. */
  get isMarked(): boolean {
    return (this.contrast.typed > 0 && this.profile.isTyped) || this.contrast.named > 1;
  }

  /** Whether the header is plainly a row of data, or a title over one. */
  get isHeadless(): boolean {
    const { header, body, contrast } = this;
    const isUnnamed = (row: SampleRow) => row.filled > header.filled * 2;
    if (contrast.named || this.#numbersItsColumns) return false;
    if (contrast.alike && !contrast.typed) return true;
    return countOf(body, isUnnamed) * 2 > body.length && header.width > header.reach;
  }

  /** Whether the header is ",0,1" over labelled rows, as a data frame with no names is saved. */
  get #numbersItsColumns(): boolean {
    const isNumbered = this.header.cells.every((cell, i) => cell === (i ? String(i - 1) : ''));
    return isNumbered && this.body.every((row) => row.cells[0]);
  }

  /** Whether an empty row comes before the header, in a file that is not simply double-spaced. */
  get isSetApart(): boolean {
    const gaps = countOf(this.body, (row) => row.followsGap);
    return this.header.followsGap && (gaps < 2 || gaps * 2 <= this.body.length);
  }

  /** Whether a row has as many cells as the header, separators at the end aside. */
  fits(row: SampleRow): boolean {
    const { width, reach } = this.header;
    return !row.isIrregular && row.reach <= width && row.width >= Math.min(width, reach || 1);
  }
}
