import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';

/** A record from the start of a file, as one separator splits it. */
export interface Sample {
  fields: string[];
  line: number;
  /** Whether it had a misplaced quote, which speaks against the separator. */
  isIrregular: boolean;
}

/** Where a file's table begins, and how it is separated. */
export interface Layout {
  separator: string;
  headerLine: number;
}

interface Reading extends Layout {
  width: number;
  score: number;
}

/** The most rows of several cells that a title may have. */
const MAX_NOTES = 6;

const filled = (row: Sample) => row.fields.filter((field) => field.trim()).length;
const isNumber = (field: string) => /^\s*[+-]?\d[\d.,]*\s*$/.test(field);

/**
 * Picks the separator under which the most rows are as wide as their header.
 *
 * @param samples The first records, for each separator that is in question.
 * @param headerLine The header's line, if that is known.
 * @throws UnexpectedValueException if two separators do equally well.
 */
export function guessLayout(
  samples: Map<string, Sample[]>,
  name: string,
  headerLine?: number,
): Layout {
  const readings = Array.from(samples, ([separator, rows]) => rate(separator, rows, headerLine));
  const [best, rival] = readings
    .filter((reading) => reading.width > 1)
    .sort((a, b) => b.score - a.score || b.width - a.width);
  if (!best) return readings[0];

  // A tab is hardly ever part of a value, so it wins a tie.
  if (rival && rival.score === best.score && rival.width === best.width) {
    if (rival.separator === '\t') return rival;
    throw new UnexpectedValueException(
      `Both "${best.separator}" and "${rival.separator}" could be the separator on line ` +
        `${best.headerLine} of ${name}: choose with the "separator" option`,
    );
  }
  return best;
}

function rate(separator: string, all: Sample[], headerLine: number | undefined): Reading {
  const rows = all.filter((row) => filled(row) && row.line >= (headerLine ?? 0));
  const table = rows.slice(headerLine ? 0 : titleLength(rows, all));
  const width = table[0]?.fields.length ?? 0;
  const fitting = table.filter((row) => row.fields.length === width && !row.isIrregular).length;
  const score = fitting - (table.length - fitting) / 2;
  return { separator, headerLine: table[0]?.line ?? headerLine ?? 1, width, score };
}

/** Whether its separators read as punctuation: "Report, March 2026", or "Exported:,today". */
const isProse = ({ fields }: Sample) =>
  fields[0].endsWith(':') || fields.slice(1).every((field) => !field || field[0] === ' ');

const isCaption = (row: Sample) => filled(row) === 1 && row.fields[0].trim() !== '';

/**
 * How many rows are a title. Taking a header for a title would lose data in silence, so these are
 * only rows with a single cell, or a few that read as prose and that an empty row sets apart.
 */
function titleLength(rows: Sample[], all: Sample[]): number {
  const isSetApart = (row: Sample) => !filled(all[all.indexOf(row) - 1]);
  const captions = rows.findIndex((row) => !isCaption(row));
  if (captions < 0) return 0;

  for (
    let start = captions + 1;
    start < Math.min(rows.length - 1, captions + MAX_NOTES + 1);
    start++
  ) {
    const [header, ...body] = rows.slice(start);
    const isNote = (row: Sample) =>
      isProse(row)
        ? filled(row) <= filled(header)
        : captions > 0 && start === captions + 1 && filled(row) < filled(header);
    const isHeader = isSetApart(header) && !isProse(header) && !header.fields.some(isNumber);
    const isRegular = body.every((row) => row.fields.length === header.fields.length);
    if (isHeader && isRegular && rows.slice(captions, start).every(isNote)) return start;
  }

  const [header, ...body] = rows.slice(captions);
  if (!captions || filled(header) < 2 || header.fields.every(isNumber)) return 0;
  if (isSetApart(header)) return captions;
  // "Smith, John" under "name" is a value with a comma in it, and not a header under a title.
  const widened = body.filter((row) => row.fields.length > 1).length;
  return widened * 2 > body.length && !isProse(header) ? captions : 0;
}
