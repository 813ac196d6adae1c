import { createReadStream } from 'node:fs';
import { CsvFileObject, type CsvRow } from 'spl-ts';
import { expectTypeOf, test } from 'vitest';

test('columns type the rows of a stream', async () => {
  for await (const row of CsvFileObject.stream(new Blob([]), { columns: ['id', 'name'] }))
    expectTypeOf(row).toEqualTypeOf<{ id: string; name: string }>();
  for await (const row of CsvFileObject.stream(createReadStream('a.csv')))
    expectTypeOf(row).toEqualTypeOf<CsvRow>();
  CsvFileObject.stream(new Blob([]).stream(), { signal: AbortSignal.timeout(1) });
  // @ts-expect-error Text in memory goes to `from`.
  CsvFileObject.stream('a,b');
});
