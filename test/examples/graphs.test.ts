import { expect, test } from 'vitest';
import { compileExample } from '../support/example.js';
import { run, spawn } from '../support/run.js';

const program = compileExample('graphs/shortest-paths.ts');
const linesFrom = (...args) =>
  run('node', [program, ...args])
    .trimEnd()
    .split('\n');

test('shortest-paths.ts prefers a shorter route that it finds later', () => {
  expect(linesFrom()).toEqual([
    '0: Ash',
    '7: Ash > Birch',
    '9: Ash > Cedar',
    '11: Ash > Cedar > Fir',
    '20: Ash > Cedar > Dale',
    '21: Ash > Cedar > Fir > Elm',
  ]);
});

test('shortest-paths.ts leaves out what it cannot reach, and ends on a cycle', () => {
  expect(linesFrom('Elm')).toEqual([
    '0: Elm',
    '1: Elm > Cedar',
    '3: Elm > Cedar > Fir',
    '12: Elm > Cedar > Dale',
  ]);
});

test('shortest-paths.ts refuses an unknown town', () => {
  expect(spawn('node', [program, 'Oak'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('No town is called Oak'),
  });
});
