import { readFileSync } from 'node:fs';
import { CsvFileObject, SplFileObject } from 'spl-ts';

const cut = 'ok 🎉'.slice(0, 4);

const file = new SplFileObject('a.txt', 'w');
console.log(file.fwrite(cut), file.fputcsv([cut]));
file.close();

const csv = new CsvFileObject('a.csv', { mode: 'w' });
csv.writeRow({ comment: cut });
csv.close();

console.log(readFileSync('a.txt', 'hex'), readFileSync('a.csv', 'hex'));
