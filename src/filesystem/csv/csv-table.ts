import type { CsvOptions, Guessed } from './csv-dialect.js';

/** What is known of the table in a file. Writing can change it, since it may add the header. */
export interface CsvTable {
  readonly dialect: Guessed;
  /** The options by which the file is read. */
  readonly options: CsvOptions;
  /** The names of a row's values, in the order that an array gives them in. */
  readonly columns: readonly string[];
}
