// Runs each row of the page's tables as it is written: their cell, and then ours.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { compileFunction } from 'node:vm';
import * as spl from 'spl-ts';
import { OURS, SCENES } from './scenes.js';

const page = readFileSync(
  new URL('../../../docs/coming-from-javascript.md', import.meta.url),
  'utf8',
);
const cellsOf = (line) =>
  line
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim());

async function run(scene, column, cell) {
  const code = cell.slice(1, -1);
  const { names, state = () => {}, plain = (result) => result } = scene(column, code);
  const scope = { ...spl, ...names };
  const call = compileFunction(`return ${code}`, Object.keys(scope));
  const result = await plain(await call(...Object.values(scope)));
  return { result, state: state() };
}

for (const section of page.split(/^## /m).slice(1)) {
  const [title] = section.split('\n');
  const [columns, , ...rows] = section.match(/^\|.*/gm).map(cellsOf);
  const scene = SCENES[title];

  describe(title, () => {
    for (const row of rows) {
      for (const [i, cell] of row.slice(0, -1).entries()) {
        if (cell === 'none') continue;
        test(`${columns[i]}: ${cell}`, async () => {
          const theirs = await run(scene, columns[i], cell);
          const ours = await run(scene, OURS, row.at(-1));
          assert.deepEqual(ours.state, theirs.state);
          if (['undefined', 'function'].includes(typeof ours.result)) {
            // A call that is made for its effect has to have one.
            assert.notDeepEqual(ours.state, (await run(scene, OURS, '`null`')).state);
          } else assert.deepEqual(ours.result, theirs.result);
        });
      }
    }
  });
}
