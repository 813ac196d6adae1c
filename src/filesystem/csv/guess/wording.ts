// Labels can have exactly the shape of a table's top. Then only their wording tells the two apart.

import type { Row } from './sample.js';
import { wordsOverValues } from './words-and-values.js';

/** A label has a value or two. */
export const LABEL_WIDTH = 3;
/** Words that name columns, and are seldom what a label says. */
const USUAL_NAMES = new Set(
  `id key field setting parameter name firstname lastname surname title label type kind category
  status code tag tags date day time year month amount price cost qty quantity count value score age
  size unit item product sku text description details note notes comment memo payee reference debit
  credit balance saldo city town country region street address email phone url path role job
  department color colour datum betrag buchungstag verwendungszweck vorname ort stadt land preis
  menge artikel nom montant libellé ville pays prix fecha importe concepto nombre ciudad importo
  descrizione nome valor naam bedrag omschrijving`.split(/\s+/),
);
/** How the labels above an export begin. */
const USUAL_LABEL =
  /^(?:#+ *[a-z]|[a-z]+ed (?:by|on|at)$|author$|account|bank|iban|owner|holder|period|currency|opening|closing|exported|generated|created|version|source|filter|name$|konto|kunde|zeitraum|compte|période|cuenta|titular|conto|rekening)/i;
const COLON = /[:：](?: |$)/;
const ACCOUNT_NUMBER = /\d{4} ?\d{4}/;

export function isUsualName(cell: string): boolean {
  return USUAL_NAMES.has(cell.toLowerCase());
}

export function countUsualNames(row: Row): number {
  return row.fields.filter((_, i) => isUsualName(row.cell(i))).length;
}

/** Whether a usual name, as in `Unit cost`, stands where a label would have its value. */
export function hasUsualName(row: Row): boolean {
  if (row.hasValue || hasColon(row)) return false;
  return row.fields.slice(1).some((field) => {
    const words = field.trim().split(/[\s_]+/, 4);
    return words.length < 4 && !/\d/.test(field) && words.some(isUsualName);
  });
}

/** Whether a row has a usual name above values, or a word above a first column of dates. */
export function namesItsValues(rows: Row[], index: number): boolean {
  const row = rows[index];
  if (row.hasValue) return false;
  return (
    namesDates(rows, index) || wordsOverValues(rows, index).some((i) => isUsualName(row.cell(i)))
  );
}

/** Dates that lead their rows are seldom missing, and have no unit. So a word above them is a name. */
export function namesDates(rows: Row[], index: number): boolean {
  return rows[index + 1]?.kind(0) === 'date' && wordsOverValues(rows, index).includes(0);
}

/** Whether a row is worded as a label, as `Mode:,fast` and `Created by,Ann` are. */
export function isLabel(row: Row): boolean {
  return hasColon(row) || (USUAL_LABEL.test(row.cell(0)) && !hasUsualName(row));
}

/** Whether a row is worded as a label and not as a header, which `Name,Ann` may be too. */
export function isLabelWithoutUsualName(row: Row): boolean {
  return isLabel(row) && !isUsualName(row.cell(0));
}

/** Whether a row cannot well be a header, as `Mode:,fast` and `Period,12` cannot. */
export function isClearLabel(row: Row): boolean {
  const [column, another] = row.values;
  const hasOneValue = column > 0 && !another && row.kind(column) !== 'year';
  return hasColon(row) || hasOneValue || hasAccountNumber(row);
}

/** Whether a row is as short as a label, and does not begin with a small letter as `id` does. */
export function couldBeLabel(row: Row): boolean {
  return row.filled <= LABEL_WIDTH && /^\P{Ll}/u.test(row.cell(0));
}

/** Whether several rows are worded as labels, and they are at least half of all. */
export function areMostlyLabels(rows: Row[]): boolean {
  const labels = rows.filter(isLabel).length;
  return labels > 1 && labels * 2 >= rows.length && !hasUsualName(rows[0]);
}

export function endsInColon(row: Row): boolean {
  return hasColon(row) && /[:：]$/.test(row.cell(0));
}

export function hasAccountNumber(row: Row): boolean {
  return row.fields.some((field, i) => i > 0 && ACCOUNT_NUMBER.test(field));
}

/** A header may have a colon after every name, but a label has only the one. */
export function hasColon(row: Row): boolean {
  return COLON.test(row.cell(0)) && !row.cell(1).endsWith(':');
}
