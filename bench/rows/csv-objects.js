import { readFileSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { inferSchema, initParser } from 'udsv';
import { CsvFileObject } from '../../dist/node/index.js';
import { fold } from '../input.js';
import { csv, fixture } from './files.js';

const foldRow = (sum, { id, name, email, amount, day, note }) =>
  fold(sum, id.length + name.length + email.length + amount.length + day.length + note.length);

const HEADER = 'id,name,email,amount,day,note\n';

export const csvObjects = {
  title: '`CsvFileObject` reading 100,000 rows as objects',
  size: 100_000,
  isInPhp: false,
  prepare: (size) =>
    fixture(`objects-${size}.csv`, (path) =>
      writeFileSync(path, `${HEADER}${readFileSync(csv.prepare(size))}`),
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

export const csvTexts = {
  title: '`CsvFileObject` reading 2,000 texts of 30 rows',
  size: 2000,
  isInPhp: false,
  prepare(size) {
    const lines = readFileSync(csv.prepare(size * 30), 'utf8').split('\n');
    return Array.from(
      { length: size },
      (_, i) => HEADER + lines.slice(i * 30, i * 30 + 30).join('\n'),
    );
  },
  ours(texts) {
    let sum = 0;
    for (const text of texts) for (const row of CsvFileObject.from(text)) sum = foldRow(sum, row);
    return sum;
  },
  peers: {
    // It has to find the separator too.
    papaparse: (texts) =>
      texts.reduce((sum, text) => Papa.parse(text, { header: true }).data.reduce(foldRow, sum), 0),
  },
};
