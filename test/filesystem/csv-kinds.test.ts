import { CsvFileObject, SplTempFileObject, UnexpectedValueException } from 'spl-ts';
import { expect, test } from 'vitest';
import { handKept, headerless, report, written } from '../support/csv-kinds.js';

const COUNT = 500 * Number(process.env.SCALE ?? 1);

function filesOf(make) {
  return Array.from({ length: COUNT }, (_, i) => {
    const { lines, rows } = make(',;\t|'[i % 4]);
    return { text: lines.join('\n') + '\n', rows };
  });
}

/** The names and the rows of a file, or nothing if it is refused. */
function read(text) {
  try {
    const csv = CsvFileObject.from(text);
    const rows = [...csv];
    const columns = csv.getColumns();
    return [columns, ...rows.map((row) => columns.map((name) => row[name]))];
  } catch (error) {
    if (!(error instanceof UnexpectedValueException)) throw error;
  }
}

const withoutPadding = (rows) =>
  rows
    .map((row) =>
      row
        .map((cell) => cell.trim())
        .join('\n')
        .trimEnd(),
    )
    .filter(Boolean);

test('every plainly written table is read, and takes another row', () => {
  for (const { text, rows } of filesOf(written)) {
    expect(read(text), text).toEqual(rows);
    using file = new SplTempFileObject();
    file.fwrite(text);
    new CsvFileObject(file, { escapeFormulas: false }).writeRow(rows.at(-1));
    file.rewind();
    expect(read(file.fread(file.fstat().size)), text).toEqual([...rows, rows.at(-1)]);
  }
});

test.each([
  ['hand-kept lists', handKept, 0.8],
  ['reports', report, 0.98],
])('%s are read whole or refused, and mostly read', (_, make, share) => {
  let count = 0;
  for (const { text, rows } of filesOf(make)) {
    const [names, ...found] = read(text) ?? [];
    if (!names) continue;
    count++;
    const table = [names.slice(0, rows[0].length), ...found];
    expect(withoutPadding(table), text).toEqual(withoutPadding(rows));
  }
  expect(count / COUNT).toBeGreaterThanOrEqual(share);
});

test('tables with no header are refused, unless their first numbers happen to rise', () => {
  const refused = filesOf(headerless).filter(({ text }) => !read(text));
  expect(refused.length / COUNT).toBeGreaterThanOrEqual(0.995);
});
