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
import { namesValues, wordsOverValues } from './words-and-values.js';

/** So many rows of one shape are more likely a list than labels, whatever they hold. */
const LIST_ROWS = 5;
/** Such rows are taken for labels only above a table that is this many times as long. */
const TABLE_TO_LABELS = 10;

/**
 * Whether the rows above the one at `index` may hold a list, and so must not be passed over. `block`
 * is those of them that have several cells. A list may begin at its top, after an empty row, or at
 * the `header` that was found so far.
 */
export function holdsList(block: Row[], rows: Row[], index: number, header: number): boolean {
  const tableLength = rows.length - index;
  if (!block.length) {
    const isLong = index >= LIST_ROWS && index >= tableLength;
    return isLong && rows.slice(0, index).every(isShortEntry);
  }
  return block.some((row, i) => {
    if (i && !row.followsGap && row !== rows[header]) return false;
    const run = rows.slice(rows.indexOf(row), index);
    if (mayHeadList(block.slice(i))) return true;
    // Labels often come in several groups, so a later group has to outnumber the table.
    return (!i || run.length >= tableLength) && hasShapeOfList(run, tableLength);
  });
}

/** Whether enough rows are no wider than the first, and are not worded as labels. */
function hasShapeOfList(run: Row[], tableLength: number): boolean {
  const [first, second, third] = run;
  const even = run.filter((row) => row.reach <= first.reach).length;
  if (even < 3 || even * 2 <= run.length) return false;
  const isLonger = run.length >= tableLength;
  if (isLonger && hasEvenValues(run, LIST_ROWS - 1)) return true;

  const block = run.filter((row) => row.filled > 1);
  if (areMostlyLabels(block) || hasColon(first) || block.some(endsInColon)) return false;
  if (isClearLabel(first) && !hasEvenValues(run, 3)) return false;
  if (even >= LIST_ROWS) return run.length * TABLE_TO_LABELS >= tableLength;
  return isLonger && (even > 3 || second.hasValue === third.hasValue);
}

/** Whether a wider row may be data of a list in `block`, with remarks beside it. */
export function mayBeRowOfList(block: Row[], rows: Row[], index: number): boolean {
  const couldHeadList = (row: Row) => row.followsGap && !isLabel(row) && !row.hasValue;
  const tops = block.filter((row, i) => !i || couldHeadList(row));
  return tops.some((top) => mayBeDataOf(top, rows, index));
}

/** Whether a row fits within the padding of the row `first`, and shows no sign of being a header. */
function mayBeDataOf(first: Row, rows: Row[], index: number): boolean {
  const row = rows[index];
  if (first.filled < first.reach || first.width < row.reach) return false;
  if (row.hasValue) return !namesValues(rows, index);
  const namedColumns = wordsOverValues(rows, index);
  if (namedColumns.some((column) => !column || column >= first.reach)) return false;

  // Text alone is a table of its own only under an empty row, and if it is even.
  const above = rows[index - 1];
  if (!row.followsGap && !(above.followsGap && above.filled < 2)) return true;
  const body = rows.slice(index + 1, index + 11).filter((next) => next.filled > 1);
  const isUneven = body.some((next) => next.reach !== row.reach);
  return isUneven && !isLabel(first) && !isClearLabel(first);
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
