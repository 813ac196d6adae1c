import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';
import * as spl from '../../dist/node/index.js';
import { fold, randomIntegers } from '../input.js';

const folder = fileURLToPath(new URL('../../.tmp/bench', import.meta.url));
const path = `${folder}/written.csv`;

export const writeRows = {
  title: '`writeRows` of 100,000 rows',
  size: 100_000,
  isInPhp: false,
  prepare(size) {
    mkdirSync(folder, { recursive: true });
    return randomIntegers(size, 1e6).map((n, id) => ({
      id,
      name: `Customer ${n}`,
      email: `user${n}@example.com`,
      amount: n / 100,
      day: `2026-01-${10 + (n % 20)}`,
      note: n % 5 ? `note ${n}` : `said "${n}", twice`,
    }));
  },
  checksum: (written) => readFileSync(written).reduce(fold, 0),
  ours(rows) {
    const file = new spl.CsvFileObject(path, { mode: 'w' });
    file.writeRows(rows);
    file.close();
    return path;
  },
  peers: {
    papaparse(rows) {
      writeFileSync(path, `${Papa.unparse(rows, { newline: '\n' })}\n`);
      return path;
    },
  },
};
