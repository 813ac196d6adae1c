import { MAX_NOTES, type Row } from './sample.js';
import {
  areMostlyLabels,
  endsInColon,
  hasColon,
  isClearLabel,
  hasUsualName,
  isLabel,
  namesItsValues,
} from './wording.js';
import { wordsOverValues } from './words-and-values.js';

/** So many rows of one shape are more likely a list than labels, whatever they hold. */
const LIST_ROWS = 5;
/** Such rows are taken for labels only above a table that is this many times as long. */
const TABLE_TO_LABELS = 10;

/**
 * Whether the rows above the one at `index` may be a list with a header, and so must not be passed
 * over. `block` is those of them that have several cells.
 */
export function mayBeList(block: Row[], rows: Row[], index: number): boolean {
  const opensList = (row: Row, i: number) => (!i || row.followsGap) && mayHeadList(block.slice(i));
  if (block.some(opensList)) return true;

  const run = rows.slice(block.length ? rows.indexOf(block[0]) : 0, index);
  const [first, second] = run;
  const even = run.filter((row) => row.reach <= first.reach).length;
  if (even < 3 || even * 2 <= run.length) return false;
  const isLonger = run.length >= rows.length - index;
  if (!block.length) return isLonger && even >= LIST_ROWS && run.every(isShortEntry);
  if (isLonger && even >= LIST_ROWS && hasEvenValues(run, LIST_ROWS - 1)) return true;
  if (areMostlyLabels(block) || hasColon(first) || block.some(endsInColon)) return false;
  if (isClearLabel(first) && !hasEvenValues(run, 3)) return false;
  if (even >= LIST_ROWS) return run.length * TABLE_TO_LABELS >= rows.length - index;
  return isLonger && (even > 3 || second.hasValue === run[2].hasValue);
}

/** Whether a cell is up to three words, unlike most lines of a title or a comment. */
function isShortEntry(row: Row): boolean {
  return /^[^\s:#]+(?: [^\s:]+){0,2}$/.test(row.cell(0));
}

/** Whether the first row has a usual name above other rows, or a word above values of one kind. */
function mayHeadList(rows: Row[]): boolean {
  const [first] = rows;
  if (first.hasValue || first.filled < first.reach || areMostlyLabels(rows)) return false;
  return (hasUsualName(first) && rows.length > 1) || hasEvenValues(rows, 3);
}

/** Whether a padded row plainly heads a list. What is typed beside or under that is part of it. */
export function headsPaddedList(rows: Row[]): boolean {
  const [first, second] = rows;
  const isPadded = first.reach < first.width && first.filled === first.reach && first.filled > 1;
  if (!isPadded || first.hasValue || !second || second.followsGap) return false;
  const start = rows.findIndex((row) => row.reach > first.reach);
  if (start < 0 || areMostlyLabels(rows.slice(0, start))) return false;
  if (hasEvenValues(rows, LIST_ROWS)) return true;
  if (rows.slice(1, start).some(isLabel)) return false;
  if (start >= LIST_ROWS && hasUsualName(first)) return true;
  const opensTable = (row: Row, i: number) =>
    i >= start &&
    row.reach > first.reach &&
    (row.followsGap ||
      hasUsualName(row) ||
      namesItsValues(rows, i) ||
      wordsOverValues(rows, i).some((column) => column >= first.reach));
  if (rows.slice(0, MAX_NOTES).some(opensTable)) return false;
  return hasUsualName(first) || (!isLabel(first) && isRagged(rows.slice(start)));
}

/** Whether rows end in different places, and the first of them is too short to name the others. */
function isRagged(rows: Row[]): boolean {
  const reach = Math.max(...rows.map((row) => row.reach));
  const rest = rows.slice(rows.findIndex((row) => row.reach === reach));
  return rows[0].reach < reach && rest.filter((row) => row.reach < reach).length * 2 >= rest.length;
}

/** Whether `count` rows follow the first closely, with values of one kind in one of its columns. */
function hasEvenValues([first, ...rest]: Row[], count: number): boolean {
  const run = rest.slice(0, count);
  if (run.length < count || run.some((row) => row.followsGap)) return false;
  const isEven = (i: number) => run.every((row) => row.kind(i) === run[0].kind(i));
  return run[0].values.some((i) => first.cell(i) && isEven(i));
}
