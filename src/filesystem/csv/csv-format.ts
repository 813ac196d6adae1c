import { wrongType } from '../../core/values/describe.js';
import { floatText } from '../../core/values/float-text.js';
import { isDate } from '../../core/values/realms.js';
import { isBareArray, toText } from '../../core/values/values.js';
import type { CsvControl } from './csv-parser.js';

/** How `fputcsv` writes a record. The characters default to those of `setCsvControl`. */
export interface PutCsvOptions extends Partial<CsvControl> {
  /** What ends the record. The default is LF. */
  eol?: string;
  /** Put an apostrophe before a cell that a spreadsheet would run as a formula. */
  escapeFormulas?: boolean;
}

/** What a spreadsheet would run, rather than show. */
const FORMULA = /^(?:\s*[=+\-@＝＋－＠]|[\t\r\n])/;
/** A signed number starts like a formula, but is harmless, and should stay a number. */
const NUMBER = /^[+-]?(?:\d+(?:[.,]\d+)*|\.\d+)(?:e[+-]?\d+)?$/i;

/** The text of a cell. With `escapeFormulas`, an apostrophe keeps a formula from being run. */
export function cellText(value: unknown, escapeFormulas: boolean): string {
  if (typeof value === 'object' && isBareArray(value))
    throw wrongType('A field', 'a single value', value);
  const text = typeof value === 'object' && isDate(value) ? value.toISOString() : toText(value);
  return escapeFormulas && FORMULA.test(text) && !NUMBER.test(text) ? `'${text}` : text;
}

/** PHP prints a float with 14 digits, and has its own way with exponents and infinity. */
export function asInPhp(value: unknown): unknown {
  if (typeof value !== 'number' || Number.isSafeInteger(value)) return value;
  return floatText(Number(value.toPrecision(14)), 1e14);
}

/** Puts a field in quotes. As in PHP, a quote after the escape character is not doubled. */
export function quote(text: string, { enclosure, escape }: CsvControl): string {
  if (!escape) return enclosure + text.split(enclosure).join(enclosure + enclosure) + enclosure;

  let quoted = enclosure;
  let isEscaped = false;
  for (const char of text) {
    if (char === enclosure && char !== escape && !isEscaped) quoted += enclosure;
    quoted += char;
    isEscaped = char === escape;
  }
  return quoted + enclosure;
}

/** Joins fields, quoting those that hold a control character, a line break or one of `others`. */
export function joinFields(fields: string[], control: CsvControl, others: string): string {
  const special = [
    ...(control.separator + control.enclosure + control.escape + others),
    '\n',
    '\r',
  ];
  return fields
    .map((text) => (special.some((char) => text.includes(char)) ? quote(text, control) : text))
    .join(control.separator);
}
