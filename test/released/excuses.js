// Holds failures to the list in `exceptions.js`.
import assert from 'node:assert/strict';
import { EXCEPTIONS } from './exceptions.js';
import { read } from './files.js';

const patterns = EXCEPTIONS.flatMap(({ fails }) => fails);
const used = new Set();

const matches = (pattern, failure) =>
  typeof pattern === 'string' ? failure.split('\n')[0] === pattern : pattern.test(failure);

/** Fails with each of these failures that is not a listed exception. */
export function assertExcused(failures) {
  const unlisted = failures.filter((failure) => {
    const pattern = patterns.find((pattern) => matches(pattern, failure));
    used.add(pattern);
    return !pattern;
  });
  if (unlisted.length > 0) assert.fail(`${unlisted.length} failed:\n\n${unlisted.join('\n\n')}`);
}

/** The patterns that have excused no failure so far. */
export const unusedExceptions = () => patterns.filter((pattern) => !used.has(pattern));

export function undocumentedExceptions() {
  const subjects = read('../../docs/upgrading.md').match(/^\| .*? \|/gm);
  const hasRow = (row) => subjects.some((subject) => subject.includes(row));
  return EXCEPTIONS.filter(({ reason, row }) => !reason || !row || !hasRow(row));
}
