import { repeatedName } from '../column-names.js';
import { hasEmptyName, isQuotedAsData } from '../quoting.js';
import { MAX_NOTES, type Row } from './sample.js';
import {
  areMostlyLabels,
  endsInColon,
  hasAccountNumber,
  couldBeLabel,
  countUsualNames,
  hasUsualName,
  isLabel,
  isUsualName,
  namesDates,
  namesItsValues,
} from './wording.js';
import { hasNumberedNames, namesValues, wordsOverValues } from './words-and-values.js';

/** Whether the first row names every column, and all the others follow it closely and fit. */
export function isPlainTable(rows: Row[]): boolean {
  const [first, second = first] = rows;
  const hasOneGap = first.reach === first.width && first.filled === first.width - 1;
  const namesAll =
    first.filled === first.width || lacksOneName(first, second) || (hasOneGap && second.hasValue);
  if (!namesAll || second.width < first.width || !hasOnlyNames(rows)) return false;
  if (repeatedName(first.fields) !== undefined) return false;
  if (first.isSpaced && !second.isSpaced) return false;
  // `# who, where` may be a header, but a phrase, or a comment above another or above names, is none.
  const isPhrase = /[\p{L}:] /u.test(first.cell(0));
  const isAboveTable = isComment(second) || countUsualNames(second) > 0;
  if (isComment(first) && ((isPhrase && first.width > 1) || isAboveTable)) return false;
  return rows.every((row, i) => row.reach <= first.width && !(i && row.followsGap));
}

/** Years and a row of dates or of rising numbers can be names, and so can any beside a clear name. */
function hasOnlyNames(rows: Row[]): boolean {
  const [first, second] = rows;
  const kinds = first.values.map((column) => first.kind(column));
  const isName = (kind: string) => kind === 'year' || (kind === 'date' && kinds.length > 1);
  if (kinds.every(isName) || hasNumberedNames(rows, 0)) return true;
  return !isLabel(first) && wordsOverValues(rows, 0).some((i) => second.values.includes(i));
}

/** In a plain table whose first row is worded as a label, the index of likelier names, or -1. */
export function findNamesUnderLabel(rows: Row[]): number {
  const [first] = rows;
  if (!isLabel(first) || !couldBeLabel(first)) return -1;
  const index = rows.findIndex((row) => (row.filled > 1 || row.hasValue) && !isLabel(row));
  if (index < 0 || index > MAX_NOTES || !namesValues(rows, index)) return -1;
  const next = rows[index + 1];
  if (rows[index].hasValue || !next.hasValue || isQuotedAsData(next, first)) return -1;

  if (endsInColon(first) || hasAccountNumber(first) || areMostlyLabels(rows.slice(0, index)))
    return index;
  // `Name` begins far more headers than labels, but not above dates.
  if (isUsualName(first.cell(0))) return namesDates(rows, index) ? index : -1;
  return namesItsValues(rows, index) || countUsualNames(rows[index]) > 1 ? index : -1;
}

/** `,value` and `name,""` are headers that lack a name, where `Title,` may be a padded note. */
export function lacksOneName(first: Row, later: Row): boolean {
  if (first.width !== later.width || first.filled !== first.width - 1) return false;
  return !first.cell(0) || hasEmptyName(first);
}

/** Whether a row's separator is only the comma of a comment or a title, unlike that of `other`. */
export function isSentence(row: Row, other: Row): boolean {
  return row.isSpaced && row.reach === row.width && (!other.isSpaced || isComment(row));
}

/** As in `# units: m, s`. But `# of items,Name` and `# name, city` are headers. */
export function isComment(row: Row): boolean {
  return /^#+ *[^\s,;|]/.test(row.raw) && (row.filled < 2 || (row.isSpaced && !hasUsualName(row)));
}
