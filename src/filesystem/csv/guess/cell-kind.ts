/** What a cell holds. Signs such as `-`, a missing number and a unit in brackets tell nothing. */
export type CellKind = 'nothing' | 'word' | 'number' | 'year' | 'date';

const NOTHING = /^(?:\P{L}*|#?n\/?a|nan|null|-?inf|#.*[!?]|\(.*\)|\[.*\])$/iu;
const YEAR = /^(?:19|20)\d\d$/;
/** As in 2026-01-02, 2. 1. 2026, 2026年1月2日, 1/26, 9:30, 2 Jan 2026 and Jan 2, 2026. */
const DATE =
  /^(?:\d{1,4}([-/.]) ?\d\d?\1 ?(?:\d{4}|\d\d?)?\.?(?:[ T,]+\d\d?:.*)?|\d{2,4}[年년] ?\d.*|\d{4}[-/]\d\d|\d\d?\/\d{2,4}|\d\d?:\d\d.{0,12}|(?:\d\d?[-. ]+\p{L}{3,9}[-. ]+\d{2,4}|\p{L}{3,9} \d\d?,? \d{4})(?:,? \d\d?:.*)?)$/u;
/** With any grouping, sign and currency. U+FFFD is a sign in an encoding that is not yet known. */
const NUMBER =
  /^[-+−(]?(?:[A-Z]{0,2}[\p{Sc}\uFFFD] ?|[A-Z]{3} )?[-+−]?[.,]?\d[\d.,'’\s\uFFFD]*(?:[eE][-+]?\d+)?(?:[%\p{Sc}円元원]|(?<= )[A-Z]{3}|(?<=[.,]\d\d )\p{L}{1,3}\.?)?[-+)]?$/u;
const LONGEST_VALUE = 40;

export function kindOf(cell: string): CellKind {
  if (cell.length > LONGEST_VALUE) return 'word';
  if (YEAR.test(cell)) return 'year';
  if (/\p{Nd}/u.test(cell)) {
    // Only the shape matters, so any digit can stand for one of another script.
    const shape = cell.replace(/[^\P{Nd}\d]/gu, '0');
    if (DATE.test(shape)) return 'date';
    if (NUMBER.test(shape)) return 'number';
  }
  return NOTHING.test(cell) ? 'nothing' : 'word';
}

export function isValue(kind: CellKind): boolean {
  return kind !== 'word' && kind !== 'nothing';
}
