import { wrongType } from '../../core/values/describe.js';
import { checkScalar } from '../arguments.js';
import type { PutCsvOptions } from '../csv/csv-format.js';
import { csvControl, type CsvControl } from '../csv/csv-parser.js';

/** A file's CSV characters with those of one call in their place, or `own` if it names none. */
export function controlWith(
  own: CsvControl,
  separator?: string,
  enclosure?: string,
  escape?: string,
): CsvControl {
  if ((separator ?? enclosure ?? escape) === undefined) return own;
  return checkControl(separator ?? own.separator, enclosure ?? own.enclosure, escape ?? own.escape);
}

/** @throws TypeError for an array or an object, and ValueError for what is not one character. */
export function checkControl(separator: string, enclosure: string, escape: string): CsvControl {
  return csvControl(
    checkScalar('The separator', 'a string', separator),
    checkScalar('The enclosure', 'a string', enclosure),
    checkScalar('The escape', 'a string', escape),
  );
}

/** What follows the fields in either form of `fputcsv`, as options. */
export function putOptions(
  first: string | PutCsvOptions | undefined,
  [enclosure, escape, eol]: (string | undefined)[],
): PutCsvOptions {
  if (typeof first !== 'object' || !first) return { separator: first, enclosure, escape, eol };
  if (Array.isArray(first)) throw wrongType('The separator', 'a string', first);
  return first;
}
