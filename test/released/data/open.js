import { writeFileSync } from 'node:fs';
import * as spl from 'spl-ts';
import 'spl-ts/serializable';
import { classes } from './classes.js';
import { describe } from './describe.js';

const FILE = '.tmp/stored.csv';

/** A queue's JSON is in the order of extraction, and has priorities only under `EXTR_BOTH`. */
function queueFrom(data) {
  const hasPriorities = data.some((item) => item?.priority !== undefined);
  const entries = data.map((item, i) => (hasPriorities ? [item.data, item.priority] : [item, -i]));
  return new spl.SplPriorityQueue(entries, { stable: true }).setExtractFlags(hasPriorities ? 3 : 1);
}

function fromJson(name, data) {
  if (name === 'SplFixedArray') return spl.SplFixedArray.fromArray(data);
  if (name === 'SplPriorityQueue') return queueFrom(data);
  return new spl[name](data);
}

/** How a user opens each form. Nothing is passed but the user's classes, or `fgetcsv`'s separator. */
const READERS = {
  serialize: (stored) => spl.unserialize(stored, { classes }),
  method(stored, name) {
    const container = new spl[name]();
    container.unserialize(stored, { classes });
    return container;
  },
  json(stored, name) {
    const value = fromJson(name, JSON.parse(stored));
    return [value, JSON.stringify(value)];
  },
  csv(stored) {
    writeFileSync(FILE, stored);
    const csv = new spl.CsvFileObject(FILE);
    try {
      const columns = csv.getColumns();
      return [columns, ...Array.from(csv, (row) => columns.map((name) => row[name]))];
    } finally {
      csv.close();
    }
  },
  fputcsv(stored, separator) {
    const file = new spl.SplTempFileObject();
    file.fwrite(stored);
    file.rewind();
    const records = [];
    while (file.ftell() < Buffer.byteLength(stored)) records.push(file.fgetcsv(separator));
    return records;
  },
};

/** Opens a sample with the installed package, and describes the value, or the error. */
export function open({ form, text, base64, as }) {
  try {
    return describe(READERS[form](text ?? Buffer.from(base64, 'base64'), as));
  } catch (error) {
    return `Uncaught ${error}`;
  }
}
