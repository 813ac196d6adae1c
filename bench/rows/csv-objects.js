import { readFileSync, writeFileSync } from 'node:fs';
import { inferSchema, initParser } from 'udsv';
import { CsvFileObject } from '../../dist/esm/index.js';
import { fold } from '../input.js';
import { csv, fixture } from './files.js';

const foldRow = (sum, { id, name, email, amount, day, note }) =>
  fold(sum, id.length + name.length + email.length + amount.length + day.length + note.length);

export const csvObjects = {
  title: '`CsvFileObject` reading 100,000 rows as objects',
  target: 1,
  size: 100_000,
  isInPhp: false,
  prepare: (size) =>
    fixture(`objects-${size}.csv`, (path) =>
      writeFileSync(path, `id,name,email,amount,day,note\n${readFileSync(csv.prepare(size))}`),
    ),
  ours(path) {
    const file = new CsvFileObject(path);
    let sum = 0;
    for (const row of file) sum = foldRow(sum, row);
    file.close();
    return sum;
  },
  peers: {
    // With a callback it keeps no rows, which is its fastest way.
    udsv(path) {
      const text = readFileSync(path, 'utf8');
      let sum = 0;
      initParser(inferSchema(text)).stringObjs(text, (row) => void (sum = foldRow(sum, row)));
      return sum;
    },
  },
};
