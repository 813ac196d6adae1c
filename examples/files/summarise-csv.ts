// Summarises each column of a CSV file:
// npx tsx examples/files/summarise-csv.ts FILE
import { CsvFileObject, LogicException, RuntimeException } from 'spl-ts';

const [path = 'examples/files/orders.csv'] = process.argv.slice(2);

try {
  using csv = new CsvFileObject(path);
  const columns = csv
    .getColumns()
    .map((name) => ({ name, filled: 0, numbers: 0, sum: 0 }));
  let rows = 0;
  for (const row of csv) {
    rows++;
    for (const column of columns) {
      const cell = row[column.name].trim();
      if (cell) column.filled++;
      if (!/^-?\d+(\.\d+)?$/.test(cell)) continue;
      column.numbers++;
      column.sum += Number(cell);
    }
  }

  console.log(`${rows} rows`);
  for (const { name, filled, numbers, sum } of columns) {
    const total =
      filled && numbers === filled ? `, sum ${Number(sum.toFixed(6))}` : '';
    console.log(`${name}: ${filled} filled${total}`);
  }
} catch (error) {
  if (!(error instanceof RuntimeException || error instanceof LogicException))
    throw error;
  console.error(error.message);
  process.exitCode = 1;
}
