import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fdir } from 'fdir';
import Papa from 'papaparse';
import { inferSchema, initParser } from 'udsv';
import * as spl from '../../dist/node/index.js';
import { fold, randomIntegers } from '../input.js';

/** The path of an input on disk, which is made the first time that it is needed. */
export function fixture(name, make) {
  const path = fileURLToPath(new URL(`../../.tmp/bench/${name}`, import.meta.url));
  if (!existsSync(`${path}.done`)) {
    mkdirSync(dirname(path), { recursive: true });
    make(path);
    writeFileSync(`${path}.done`, '');
  }
  return path;
}

export const walk = {
  title: 'walking 20,000 files',
  size: 20_000,
  prepare: (size) =>
    fixture(`tree-${size}`, (root) => {
      for (let i = 0; i < size; i++) {
        const folder = `${root}/group-${Math.floor(i / 400)}/folder-${Math.floor(i / 20)}`;
        mkdirSync(folder, { recursive: true });
        writeFileSync(`${folder}/file-${i}.txt`, '');
      }
    }),
  ours(root) {
    const tree = new spl.RecursiveDirectoryIterator(root, spl.FilesystemIterator.SKIP_DOTS);
    let sum = 0;
    for (const file of new spl.RecursiveIteratorIterator(tree)) sum += file.getPathname().length;
    return sum;
  },
  peers: {
    fdir(root) {
      let sum = 0;
      for (const path of new fdir().withBasePath().crawl(root).sync()) sum += path.length;
      return sum;
    },
  },
};

function foldRow(sum, fields) {
  for (let i = 0; i < fields.length; i++) sum = fold(sum, fields[i].length);
  return sum;
}

export const csv = {
  title: '`SplFileObject` reading 100,000 CSV rows',
  size: 100_000,
  prepare: (size) =>
    fixture(`rows-${size}.csv`, (path) => {
      const note = (n) => (n % 5 ? `note ${n}` : `"said ""${n}"", twice"`);
      const row = (n, i) =>
        `${i},Customer ${n},user${n}@example.com,${n / 100},2026-01-${10 + (n % 20)},${note(n)}`;
      writeFileSync(path, randomIntegers(size, 1e6).map(row).join('\n'));
    }),
  ours(path) {
    const file = new spl.SplFileObject(path);
    file.setFlags(spl.SplFileObject.READ_CSV);
    let sum = 0;
    for (const fields of file) sum = foldRow(sum, fields);
    file.close();
    return sum;
  },
  peers: {
    // With a callback it keeps no rows, which is its fastest way.
    udsv(path) {
      const text = readFileSync(path, 'utf8');
      const schema = inferSchema(text, { header: () => [], col: ',', encl: '"' });
      let sum = 0;
      initParser(schema).stringArrs(text, (fields) => void (sum = foldRow(sum, fields)));
      return sum;
    },
    papaparse: (path) =>
      Papa.parse(readFileSync(path, 'utf8'), { delimiter: ',' }).data.reduce(foldRow, 0),
  },
};
