import assert from 'node:assert/strict';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Compares plain data, whichever realm made it. */
export const same = (actual, expected) =>
  assert.equal(JSON.stringify(actual), JSON.stringify(expected));

/** Gives the object, after the change. */
export const after = (object, change) => (change(object), object);

/** Lets promises, and the timers that are due, run. */
export const settle = () => new Promise((resolve) => setTimeout(resolve));

/** A new folder that holds `a.csv`, inside the one that each run empties. */
export function folder() {
  const path = mkdtempSync(join(process.cwd(), '.tmp/files-'));
  writeFileSync(join(path, 'a.csv'), 'item,price\ntea,3\n');
  return path;
}

export const nodeMatchers = {
  deepStrictEqual: {
    equal: (a, b) => assert.deepStrictEqual(a, b),
    unequal: (a, b) => assert.notDeepStrictEqual(a, b),
  },
};

export const matchersOf = (expect) =>
  Object.fromEntries(
    ['toEqual', 'toStrictEqual'].map((name) => [
      name,
      { equal: (a, b) => expect(a)[name](b), unequal: (a, b) => expect(a).not[name](b) },
    ]),
  );
