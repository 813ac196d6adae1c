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

/**
 * How many rows are a title. Taking a header for a title would lose data in silence, so these are
 * only rows with a single cell, or narrower rows that an empty one sets apart, above a regular table.
 */
function titleLength(rows: Sample[], all: Sample[]): number {
  for (let start = 1; start < rows.length; start++) {
    const header = rows[start];
    const title = rows.slice(0, start);
    if (filled(header) < 2 || title.some((row) => filled(row) >= filled(header))) continue;

    const body = rows.slice(start + 1);
    const isSetApart = !filled(all[all.indexOf(header) - 1]);
    const isCaption = title.every((row) => filled(row) === 1 && row.fields[0].trim());
    const fitting = body.filter((row) => row.fields.length === header.fields.length).length;
    const widened = body.filter((row) => row.fields.length > 1).length;

    if (isCaption) {
      const isTable = body.length ? widened * 2 > body.length : isSetApart;
      if (isTable && !header.fields.every(isNumber)) {
        // More lines of title may follow, such as "Exported:,2026-01-01", if a gap ends them.
        return start + titleLength(rows.slice(start), all);
      }
    } else if (
      isSetApart &&
      body.length &&
      fitting === body.length &&
      !header.fields.some(isNumber)
    ) {
      // A header of full width with unnamed columns is not a title.
      if (
        title.every(
          (row) => row.fields.length < header.fields.length || filled(row) * 2 <= filled(header),
        )
      )
        return start;
    }
  }
  return 0;
}
