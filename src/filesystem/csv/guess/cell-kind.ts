/** What a cell holds, as far as that tells data from the name of a column. */
export type Kind = 'empty' | 'word' | 'number' | 'year' | 'date';

const MISSING = /^(?:[-–—?.]*|#?n\/?a|nan|null|none|nil|unknown|missing|pending|tbd)$/i;
const YEAR = /^(?:19|20)\d\d$/;
const DATE =
  /^(?:\d{1,4}([-/.])\d\d?\1(?:\d{4}|\d\d?)?(?:[ T,]+\d\d?:.*)?|\d{4}[-/]\d\d|\d\d?\/\d{2,4}|\d\d?:\d\d.{0,12}|\d\d?[-. ]+\p{L}{3,9}[-. ]+\d{2,4}|\p{L}{3,9} \d\d?,? \d{4})$/u;
/** As in 2026年1月2日, 2026년 1월 2일 and 2. 1. 2026. */
const SPELLED_DATE =
  /^(?:\d{2,4}[年년] ?\d\d?[月월](?: ?\d\d?[日일])?|\d{1,4}\. \d\d?\. \d{1,4}\.?)(?: \d\d?:.*)?$/;
/** Currencies that are written in letters. Units are not values, as "3 Mo" may name a column. */
const CURRENCY = String.raw`\p{Sc}|[A-Z]{1,2}\$|[円元원]|(?:kr|zł|Kč|Ft|Fr|lei|Rs|Rp|руб|грн|лв)\.?`;
/** With any grouping, sign and currency. U+FFFD is a sign in an encoding that is not yet known. */
const NUMBER = new RegExp(
  String.raw`^[-+−(]?(?:[\p{Sc}\uFFFD] ?|(?:${CURRENCY})\s|[A-Z]{1,2}\$|[A-Z]{3} )?[-+−]?` +
    String.raw`[.,]?\d[\d.,'’\s\uFFFD]*(?:[eE][-+]?\d+)?` +
    String.raw`(?:%|${CURRENCY}|(?<= )[A-Z]{2,3})?[-+)]?$`,
  'u',
);
const MAX_VALUE_LENGTH = 40;

export function kindOf(cell: string): Kind {
  if (cell.length > MAX_VALUE_LENGTH) return 'word';
  if (!/\p{Nd}/u.test(cell)) return MISSING.test(cell) ? 'empty' : 'word';
  if (YEAR.test(cell)) return 'year';
  // Only the shape matters, so any digit can stand for one of another script.
  const shape = cell.replace(/[^\P{Nd}\d]/gu, '0');
  if (DATE.test(shape) || SPELLED_DATE.test(shape)) return 'date';
  return NUMBER.test(shape) ? 'number' : 'word';
}

export function isValue(kind: Kind | undefined): boolean {
  return kind === 'number' || kind === 'year' || kind === 'date';
}

/** How a word is spelled: in lower case, in capitals, with a digit, as an address. */
export function styleOf(word: string): string {
  if (word.includes('@')) return 'address';
  if (/\d/.test(word)) return 'code';
  if (/^\p{Ll}/u.test(word)) return 'lower';
  if (/^\p{Lu}/u.test(word)) return /\p{Ll}/u.test(word) ? 'title' : 'upper';
  return 'other';
}

/** Words that name columns, and are seldom values. In a table of text, little else marks a header. */
const COLUMN_WORDS = new Set(
  (
    'id key field setting parameter name firstname lastname surname title label type kind category status code tag tags ' +
    'date day time year month amount price cost qty quantity count value score age size unit ' +
    'item product sku text description details note notes comment memo payee reference debit ' +
    'credit balance saldo city town country region street address email phone url path role job department ' +
    'color colour datum betrag buchungstag verwendungszweck vorname ort stadt land preis menge ' +
    'artikel nom montant libellé ville pays prix fecha importe concepto nombre ciudad importo ' +
    'descrizione nome valor naam bedrag omschrijving'
  ).split(' '),
);

/** How the notes above an export begin. */
const NOTE_LABEL =
  /^(?:account|bank|iban|owner|holder|period|currency|opening|closing|exported|generated|created|source|filter|konto|kunde|zeitraum|compte|période|cuenta|titular|conto|rekening)/i;

export function isNoteLabel(cell: string): boolean {
  return NOTE_LABEL.test(cell);
}

export function isColumnWord(cell: string): boolean {
  return COLUMN_WORDS.has(cell.toLowerCase());
}

/** Whether a cell is such a word, or a short phrase around one, as "Booking date" is. */
export function hasColumnWord(cell: string): boolean {
  const words = cell.split(/[\s_]+/, 4);
  return words.length < 4 && !/\d/.test(cell) && words.some(isColumnWord);
}
