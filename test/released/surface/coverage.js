// Shows that `calls/` asserts on every method and option of the last release: with each one spoiled in
// turn, some case has to fail. It runs in a process of its own.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import * as barrel from 'spl-ts';
import 'spl-ts/serializable';
import * as testing from 'spl-ts/testing';
import { recorded, releases } from '../files.js';
import { cases, errorOf } from './cases.js';
import { labelOf, spoilIn } from './spoil.js';

/** Declared options that make no difference in the release, so no case can notice them. */
const WITHOUT_EFFECT = ['CsvFileObject.stream({ bom })'];

const TABLE = resolve('.tmp/coverage.txt');
const { uses: declared } = recorded(releases().at(-1), 'surface');
const uses = declared.filter((use) => !WITHOUT_EFFECT.includes(labelOf(use)));
const spl = { ...testing, ...barrel };
// This class is exported only as a type.
spl.AsyncQuery = barrel.Query.fromAsync([]).constructor;

// A spoiled call can leave a promise with no one to wait for it.
process.on('unhandledRejection', () => {});

/** The case that passes as long as the use is sound, and fails when it is spoiled. */
async function caseFor(use, candidates) {
  let isOn;
  const undo = spoilIn(spl, use, () => isOn);
  try {
    for (const one of candidates) {
      isOn = true;
      if (!(await errorOf(one, spl))) continue;
      isOn = false;
      if (!(await errorOf(one, spl))) return one;
    }
  } finally {
    undo();
  }
}

const lines = [];
const failures = [];
let last = cases[0];
for (const use of uses) {
  // The case for a use is mostly at, or soon after, the case for the one before.
  const start = cases.indexOf(last);
  const found = await caseFor(use, [...cases.slice(start), ...cases.slice(0, start)]);
  if (!found) failures.push(`No case in calls/ notices a spoiled ${labelOf(use)}`);
  lines.push(`${labelOf(use)}\t${found?.name ?? 'none'}\n`);
  last = found ?? last;
}
writeFileSync(TABLE, lines.join(''));

const options = uses.filter(({ option }) => option).length;
const summary = `${uses.length - failures.length} of ${uses.length}: ${uses.length - options} methods and ${options} options`;
console.log(JSON.stringify({ summary: `${summary}; see .tmp/coverage.txt`, failures }));
