import assert from 'node:assert/strict';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeFiles } from '../files.js';

export const { deepEqual: is, equal: same, throws, rejects } = assert;

const root = realpathSync(mkdtempSync(join(tmpdir(), 'spl-ts-calls-')));
process.on('exit', () => rmSync(root, { recursive: true }));

/** Moves to a new folder with these files, and gives its path. */
export function enterFolder(files = {}) {
  process.chdir(mkdtempSync(join(root, 'case-')));
  writeFiles('.', files);
  return process.cwd();
}

/** Steps through an iterator, and gives what `look` sees at each of up to `most` elements. */
export function stepThrough(
  iterator,
  look = () => [iterator.key(), iterator.current()],
  most = 20,
) {
  const seen = [];
  for (iterator.rewind(); seen.length < most && iterator.valid(); iterator.next())
    seen.push(look());
  return seen;
}

/** Holds the five cursor methods to these keys and values. The second pass needs `rewind`. */
export function hasCursor(iterator, entries) {
  is(stepThrough(iterator), entries);
  is(stepThrough(iterator), entries);
}

/** Holds the four native loops to these keys and values. */
export function hasLoops(sequence, entries) {
  const [keys, values] = [0, 1].map((i) => entries.map((entry) => entry[i]));
  is([[...sequence], [...sequence.values()]], [values, values]);
  is([[...sequence.keys()], [...sequence.entries()]], [keys, entries]);
}

/** What every container offers. It leaves the container empty, if it can be cleared. */
export function isContainer(container, name, entries, json = entries.map(([, value]) => value)) {
  const values = entries.map(([, value]) => value);
  hasLoops(container, entries);
  is([container.count(), container.size], [values.length, values.length]);
  is([container.isEmpty(), container[Symbol.toStringTag]], [false, name]);
  is([container.toArray(), container.toJSON()], [values, json]);
  const copy = container.clone();
  if (!container.clear) return is([copy === container, copy.toArray()], [false, values]);
  container.clear();
  is([container.isEmpty(), container.toArray(), copy.toArray()], [true, [], values]);
}

/** Values with the keys 0, 1, 2 and so on. */
export const indexed = (...values) => [...values.entries()];

export async function collect(source) {
  const values = [];
  for await (const value of source) values.push(value);
  return values;
}

/** Lets all settled promises run their callbacks. */
export const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

export const DISPOSE = Symbol.dispose;
