import type { Table } from './candidate-table.js';
import { hasColumnWord, isColumnWord, isNoteLabel, isValue } from './cell-kind.js';
import { repeatedName } from '../column-names.js';
import { countOf, type SampleRow } from './sample.js';
import { isSeries, TableProfile, weigh } from './table-profile.js';

/** The most cells that a note usually fills. */
const NOTE_CELLS = 3;
/** The lead, in columns' worth of evidence, that makes a later header clearly the better one. */
const CLEAR_LEAD = 2;
/** A later header that is this far behind, or further, is no rival. */
const CLEAR_LOSS = -1;

/**
 * What each sign adds to the lead of a later header. The unit is one column with a word over
 * numbers. A header that is marked by its own cells gets more from its place than a plain one.
 */
const WEIGHTS = {
  marked: { oddRow: 1, allOddRows: 4, gap: 2 },
  plain: { oddRow: 0.5, allOddRows: 1.5, gap: 1.5 },
  /** For each row of data that would be lost. Among text alone, any note passes for data. */
  lostRow: { typed: -2, text: -1 },
  /** The earlier header reads as a remark, or holds a value. */
  note: 2,
  /** The earlier header is too full for a note, and as wide as the table. */
  fullRow: -3,
  /** The earlier header has too few names, or even too few cells. */
  fewNames: 1.5,
  fewCells: 3,
};

/** As in (kg), EUR, m, km/h, ppm, kWh and deg C. Two characters of Chinese are a whole word. */
const UNIT =
  /^[[(°]|^(?:[A-Z]{3}|\P{Lo}{0,2}|.{1,3}\/.{1,2}|[b-df-hj-np-tv-xz]{3}|[a-zµ][A-Z][a-z]|[Dd]eg ?[CF]?)$/u;

type Verdict = 'earlier' | 'later' | 'unclear';

/** What speaks for and against the claim that everything above a later header is notes. */
interface Evidence {
  /** The earlier header reads as a remark. */
  isRemark: boolean;
  /** The earlier header has too few names for the later table. */
  isNarrow: boolean;
  /** The earlier header holds a value, and not just names. */
  hasValue: boolean;
  /** How much more the later row looks like the header of its data than the earlier one does. */
  ahead: number;
  /** The rows between the two that pass for data, and would be lost. */
  lost: number;
  /** The rows between the two that do not. */
  odd: number;
  /** How many rows of its own shape stand right above the later header, the earlier one included. */
  run: number;
  /** The rows between the two have one kind of value under a word of the earlier header. */
  hasOwnData: boolean;
  /** All of this as one figure, in columns' worth of contrast. */
  lead: number;
}

/**
 * Tells which of two rows is the header, or that neither is clearly so. `earlier` keeps the rows
 * between the two as data, `later` drops them as notes, and `unclear` has the file refused.
 */
export function compareHeaders(earlier: Table, later: Table, separator: string): Verdict {
  const between = earlier.body.slice(0, later.index - earlier.index - 1);
  const evidence = gather(earlier.header, between, later);
  if (!evidence.isRemark && isFooter(earlier, between, later)) return 'earlier';
  if (later.isMarked) return judgeMarked(evidence, earlier, later);
  return judgeList(earlier, between, later, separator) ?? judgeByPlace(evidence, earlier, later);
}

function gather(top: SampleRow, between: SampleRow[], later: Table): Evidence {
  const { header, profile, isMarked } = later;
  const isRemark = readsAsRemark(top, later);
  const isNarrow = top.reach < header.reach;
  const hasValue =
    (top.kinds.some(isValue) && !isSeries(top)) || (isMarked && isKeyAndValue(top, header));

  // Any note is unlike numbers and dates, so one of another shape earns nothing by that.
  const contrast = profile.contrast(top);
  const own = isMarked ? contrast.named + contrast.typed : Math.max(weigh(contrast), 0);
  const isApart = isRemark || isNarrow || top.reach > header.width;
  const ahead = weigh(later.contrast) - (isApart ? contrast.named : own);

  const isData = (row: SampleRow) =>
    !readsAsRemark(row, later) && (profile.admits(row) || isRecord(row, header));
  const lost = countOf(between, isData);
  const odd = between.length - lost;

  const above = [top, ...between];
  const edge = above.findLastIndex(
    (row, i) => row.reach !== header.reach || (above[i + 1] ?? header).followsGap,
  );
  const run = above.length - 1 - edge;

  const place = isMarked ? WEIGHTS.marked : WEIGHTS.plain;
  let lead = ahead + lost * WEIGHTS.lostRow[profile.isTyped ? 'typed' : 'text'];
  lead += Math.min(odd * place.oddRow, place.allOddRows);
  if (later.isSetApart) lead += place.gap;
  if (isRemark || hasValue) lead += WEIGHTS.note;
  else if (top.filled > NOTE_CELLS && top.width === header.width && !isNarrow)
    lead += WEIGHTS.fullRow;
  if (isNarrow) lead += isMarked && top.width < header.reach ? WEIGHTS.fewCells : WEIGHTS.fewNames;
  const hasOwnData = isDataOf(top, between);
  return { isRemark, isNarrow, hasValue, ahead, lost, odd, run, hasOwnData, lead };
}

/** For a later row that looks like a header. Where it stands out, it is never ignored. */
function judgeMarked(evidence: Evidence, earlier: Table, later: Table): Verdict {
  const { isRemark, isNarrow, hasValue, ahead, lost, odd, run, lead } = evidence;
  const { typed, named } = later.contrast;
  const looksLikeNote = isRemark || isNarrow || hasValue;
  if (!looksLikeNote && (!later.body.length || isChance(evidence, earlier, later)))
    return 'earlier';

  const isSlight = run > 2 && typed + named < 2;
  if (lead >= CLEAR_LEAD && !isSlight && (looksLikeNote || later.isSetApart || typed)) {
    const isInDoubt = looksLikeNote
      ? restsOnLabel(evidence, earlier, later)
      : mayBeOneTable(evidence, earlier, later);
    return isInDoubt ? 'unclear' : 'later';
  }

  const isAmongNotes = hasValue || earlier.index > 0 || earlier.header.reach !== later.header.reach;
  const followsNotes =
    later.isSetApart || (odd > 0 && odd * 2 >= lost) || (isAmongNotes && !earlier.contrast.named);
  const standsOut = followsNotes ? ahead > -1 : ahead >= 1;
  return lead > CLEAR_LOSS || (standsOut && lost <= later.body.length + odd + 2)
    ? 'unclear'
    : 'earlier';
}

/**
 * Whether the rows from the earlier header on may be a table with an empty row in it. Tables have
 * those too, so a gap cannot by itself make notes of a header of the same shape and of its rows.
 */
function mayBeOneTable(
  { ahead, lost, hasOwnData }: Evidence,
  earlier: Table,
  later: Table,
): boolean {
  const { header, contrast } = later;
  if (earlier.header.reach !== header.reach) return false;
  if (hasOwnData) return true;
  // In a table of text, usual names such as "city" can be values.
  if (!contrast.typed) return lost > 0;
  return ahead < 1 && (contrast.typed + contrast.named < 2 || isUnits(header));
}

/**
 * Whether only its first word makes a note of the earlier header, and only one word a header of the
 * next row. "Currency,Rate" may as well be a header, over a row that has a word for a missing value.
 */
function restsOnLabel({ isRemark, run }: Evidence, { header: top }: Table, later: Table): boolean {
  const { typed, named, styled } = later.contrast;
  const isNext = run === 1 && top === later.above;
  return (
    isNext && !isRemark && typed + named + styled < 2 && !top.cells.some((cell) => /\d/.test(cell))
  );
}

/** Whether a row in the midst of a table only happens to be unlike those below it. */
function isChance({ lost, odd, run }: Evidence, earlier: Table, later: Table): boolean {
  const { header, body, contrast } = later;
  const isLabelled = (row: SampleRow) => row.line < header.line && row.cells[0].endsWith(':');
  if (later.isSetApart || earlier.body.some(isLabelled)) return false;
  // Usual names that come well into an unbroken table of text are values, as in a glossary.
  const isWellInside = !odd && lost > 2 && run === lost + 1 && earlier.contrast.styled > 0;
  if (contrast.named > 1) return !contrast.typed && isWellInside;
  if (run === 1 && !lost && !odd && isUnits(header) && !isUnits(earlier.header)) return true;
  // Data can count 1, 2, 3, and can repeat itself.
  const isFlawed = header.kinds.includes('number') || repeatedName(header.cells) !== undefined;
  if (isFlawed && !contrast.named && (earlier.isMarked || contrast.typed < 2)) return true;

  // One word over one or two numbers proves nothing.
  if (contrast.typed + contrast.named > 1) return false;
  const proofs = countOf(body, (row) => row.kinds.some(isValue));
  if (run > 1 && run === lost + odd + 1) return proofs < 3;
  return proofs < 2 && earlier.body.every((row) => earlier.fits(row) && !row.followsGap);
}

/** Whether a row has nothing but brackets and abbreviations, as the units under a header have. */
function isUnits({ cells }: SampleRow): boolean {
  return cells.every((cell) => UNIT.test(cell));
}

/** For a title right above rows of text: it may be the name of a list whose values split. */
function judgeList(
  { header: top }: Table,
  between: SampleRow[],
  later: Table,
  separator: string,
): Verdict | undefined {
  const { header, body, contrast } = later;
  const breaksList = (row: SampleRow) => row.followsGap || (row.filled > 1 && header.width > 2);
  if (top.filled > 1 || later.isSetApart || between.some(breaksList)) return undefined;
  const rows = [...between.filter((row) => row.filled > 1), ...body];
  const isRegular = countOf(rows, (row) => later.fits(row)) >= rows.length * 0.7;
  if (isColumnWord(top.cells[0]) || !isRegular) return separator === '|' ? 'earlier' : 'unclear';
  const isPair = separator === '|' && header.width === 2;
  if (isPair && (between.length + body.length < 2 || !rows.every((row) => later.fits(row))))
    return 'earlier';
  // One word and a separator may be a header whose second column has no name.
  const isName =
    top.width === 2 && header.width === 2 && !between.length && !/\s/.test(top.cells[0]);
  if (isName && !contrast.styled) return 'unclear';
  const isPhrase = header.width === 2 && (header.isSpaced || isPair);
  return isPhrase && contrast.styled < 2 ? 'unclear' : undefined;
}

/** For a later row that looks like any other, so that only its place can make it the header. */
function judgeByPlace(evidence: Evidence, earlier: Table, later: Table): Verdict {
  const { isRemark, isNarrow, hasValue, lost, odd, run, lead } = evidence;
  const { header, body, isSetApart } = later;
  const top = earlier.header;
  // Under several notes, a header that is as narrow as one of them may be just another.
  const isUnderTitles = earlier.body.every((row) => row.line >= header.line || row.filled === 1);
  const isUnlikeNote = isSetApart || header.filled > NOTE_CELLS || later.contrast.styled > 0;
  const opensRun = !run && header.filled === header.reach && body[0]?.filled > 1;
  const isClear =
    lead >= CLEAR_LEAD &&
    ((isRemark && isUnderTitles) || (opensRun && isUnlikeNote && (isSetApart || !lost)));
  if (isClear && isRemark && (body.length || isUnderTitles)) return 'later';
  if (!body.length) return isRemark || isNarrow || hasValue ? 'unclear' : 'earlier';

  const followsNotes = isSetApart || hasValue || (isNarrow && odd > 0);
  if (isClear && followsNotes && body.length > 2) return 'later';
  if (!isSetApart && !isRemark && earlier.isMarked) {
    // One name short is a header with an unnamed column.
    if (top.width === header.width && top.reach + 1 >= header.reach) return 'earlier';
  }
  if (lead >= 1 && (followsNotes || isRemark || isNarrow)) return 'unclear';

  // A table is one run of rows, so gaps and odd rows that all come early look like notes.
  const hasGap = earlier.body.some((row) => row.followsGap && row.line <= header.line);
  const isRun = body.length > 2 && body.every((row) => later.fits(row) && !row.followsGap);
  const mayBeNote = top.filled <= NOTE_CELLS && !earlier.contrast.named;
  const hasShortRow = earlier.body.some((row) => row.width < header.width);
  const isOdd = hasGap ? odd > 0 && odd * 2 >= lost : hasShortRow && odd > lost;
  return isRun && mayBeNote && isOdd ? 'unclear' : 'earlier';
}

/** Whether a row reads as a remark: "Report", "Exported:,today" or "Report, March 2026". */
function readsAsRemark(row: SampleRow, table: Table): boolean {
  const [first] = row.cells;
  if (row.filled === 1) return first !== '';
  if (row.filled > Math.max(NOTE_CELLS, table.header.filled - 1)) return false;
  if (first.endsWith(':') && !table.header.cells[0].endsWith(':')) return true;
  const isSentence = row.isSpaced && !table.header.isSpaced;
  const text = row.cells.join(' ');
  if (first.startsWith('#')) return isSentence || text.includes(': ');
  return isSentence && (table.isSetApart || /\d|: /.test(text));
}

/** Whether a row has a usual label, as "Account,Main" has, or a long number such as an IBAN. */
function isKeyAndValue({ cells, filled }: SampleRow, header: SampleRow): boolean {
  const hasNumber = cells.some((cell) => /\d{4} ?\d/.test(cell));
  if (filled > NOTE_CELLS || isUnits(header) || cells.slice(1).some(hasColumnWord)) return false;
  return hasNumber || isNoteLabel(cells[0]);
}

/** Whether a row is too full for a note, or has no label. */
function isRecord(row: SampleRow, header: SampleRow): boolean {
  return row.filled > Math.max(NOTE_CELLS, header.filled - 1) || !row.kinds.includes('word');
}

/** Whether the later table is a summary, under a longer one that has a header and one shape. */
function isFooter(earlier: Table, between: SampleRow[], later: Table): boolean {
  if (between.length < 2 || between.length <= later.body.length) return false;
  if (!between.every((row) => earlier.fits(row))) return false;
  const { typed, named } = new TableProfile(earlier.header, between).contrast(earlier.header);
  return (isDataOf(earlier.header, between) && (later.body.length < 2 || typed > 1)) || named > 1;
}

/** Whether a word of the header stands over several rows with one kind of value. */
function isDataOf(header: SampleRow, rows: SampleRow[]): boolean {
  const isOfOneKind = (i: number) =>
    rows.every(({ kinds }) => isValue(kinds[i]) && kinds[i] === rows[0].kinds[i]);
  return rows.length > 1 && header.kinds.some((kind, i) => kind === 'word' && isOfOneKind(i));
}
