/** A row of a CSV file: each column's text, by its name. */
export type CsvRow = Record<string, string>;

/** Gives a function that turns fields into a row. Cells missing from the end are empty strings. */
export function rowMaker(columns: readonly string[]): (fields: string[]) => CsvRow {
  // A copy of this has every column as its own property, even `__proto__`.
  const blank: CsvRow = Object.fromEntries(columns.map((name) => [name, '']));
  return (fields) => {
    const row = { ...blank };
    const count = Math.min(fields.length, columns.length);
    // An assignment that always meets the same name is several times as quick as one in a loop.
    if (count > 0) row[columns[0]] = fields[0];
    if (count > 1) row[columns[1]] = fields[1];
    if (count > 2) row[columns[2]] = fields[2];
    if (count > 3) row[columns[3]] = fields[3];
    if (count > 4) row[columns[4]] = fields[4];
    if (count > 5) row[columns[5]] = fields[5];
    if (count > 6) row[columns[6]] = fields[6];
    if (count > 7) row[columns[7]] = fields[7];
    for (let i = 8; i < count; i++) row[columns[i]] = fields[i];
    return row;
  };
}
