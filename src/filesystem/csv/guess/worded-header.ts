import { mayBeRowOfList } from './lists.js';
import { isComment } from './plain-table.js';
import type { Row } from './sample.js';
import {
  areMostlyLabels,
  countUsualNames,
  hasUsualName,
  isClearLabel,
  isLabel,
  hasColon,
  isLabelWithoutUsualName,
  LABEL_WIDTH,
  namesDates,
  namesItsValues,
} from './wording.js';
import { namesValues } from './words-and-values.js';

/** Whether the wording shows that a row is the header. `block` is the rows of several cells above. */
export function isWordedAsHeader(block: Row[], rows: Row[], index: number): boolean {
  const [first] = block;
  const row = rows[index];
  if (!couldOpenTable(rows, index)) return false;
  if (!first) return isSetOffFromTitles(rows, index);
  if (block.some((note) => note.filled > LABEL_WIDTH && note.reach >= row.reach)) return false;
  if (areMostlyLabels(block) || isClearLabel(first)) return followsLabels(block, rows, index);

  // The first row may be a header itself. One usual name under it may be chance, as in `Al,email`.
  const hasNames = countUsualNames(row) > 1 || namesDates(rows, index);
  const isWider = block.every((note) => note.reach < row.reach);
  if (!row.followsGap) return hasNames && isWider && !row.isSpaced;
  if (hasUsualName(first) && !isWider) return false;
  const isWorded = block.some(isLabelWithoutUsualName);
  if (isWorded || isWider) return hasNames || isNamed(rows, index);
  return hasNames && block.length === 1;
}

/** Whether the labels in `block` end above a row. */
function followsLabels(block: Row[], rows: Row[], index: number): boolean {
  const [row, above] = [rows[index], rows[index - 1]];
  const endsEarlier = (note: Row) => note.reach < row.reach;
  const areAllNotes = block.every(
    (note) => isLabel(note) || isClearLabel(note) || endsEarlier(note),
  );
  const areWorded = areAllNotes && (isLabel(block[0]) || areMostlyLabels(block));
  if (row.followsGap) return areWorded || isNamed(rows, index) || namesValues(rows, index);

  const isAfterNote = endsEarlier(above) || (block.length > 1 && isClearLabel(above));
  if (isNamed(rows, index)) return areWorded || (areAllNotes && isAfterNote);
  if (!areWorded || !isAfterNote || !namesValues(rows, index)) return false;
  const others = block.filter((note) => !isLabel(note));
  return !mayBeRowOfList(others, rows, index);
}

function isNamed(rows: Row[], index: number): boolean {
  return hasUsualName(rows[index]) || namesItsValues(rows, index);
}

/** Whether a row is one more label, between others and a row of words above values. */
export function isLabelOverNames(block: Row[], rows: Row[], index: number): boolean {
  const row = rows[index];
  if (!isLabel(row) || row.filled > LABEL_WIDTH || !block.some(isLabel)) return false;
  if (index + 1 === rows.length || !namesValues(rows, index + 1)) return false;
  return isClearLabel(row) || namesItsValues(rows, index + 1);
}

/** Whether a row is all words, and the next rows follow it closely and fit. */
function couldOpenTable(rows: Row[], index: number): boolean {
  const [row, body] = [rows[index], rows.slice(index + 1, index + 11)];
  if (row.hasValue || row.hasStrayQuote || row.filled < row.reach || isComment(row)) return false;
  if (hasColon(row)) return false;
  if (!body.length)
    return row.followsGap && isLabel(rows[index - 1]) && rows[index - 1].width < row.reach;
  if (body[0].width < row.reach || (isLabel(row) && body.some(isLabel))) return false;
  return body.every((next) => next.reach <= row.reach && !next.followsGap);
}

/** Under titles alone, an empty row, a comment or usual names tell a header from a list in a cell. */
function isSetOffFromTitles(rows: Row[], index: number): boolean {
  const [row, above] = [rows[index], rows[index - 1]];
  if (row.followsGap || namesItsValues(rows, index)) return true;
  // `Staff,` may as well be a header that lacks its second name.
  if (index === 1 && above.width === 2 && above.filled === 1) return false;
  if (countUsualNames(row) > (index > 1 ? 0 : 1)) return true;
  return isComment(above) && (!row.isSpaced || above.reach !== row.reach || hasUsualName(row));
}
