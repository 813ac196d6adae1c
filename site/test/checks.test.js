import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openUnchecked, run, solutionOf } from './playground.js';

const EXERCISE = 'playground.html?program=observer-exercise';
const solution = solutionOf('observer');

/** The solution with a `statement` at the start of `detach`, and the number of that line. */
function withFault(statement) {
  const lines = solution.split('\n');
  const at = lines.findIndex((line) => /^ {2}detach\(.*\{$/.test(line));
  assert.ok(at > 0);
  return { code: lines.toSpliced(at + 1, 0, statement).join('\n'), line: at + 2 };
}

const statesOn = (page) =>
  page.locator('.checks li').evaluateAll((items) => items.map((item) => item.className).join(' '));

test('a failed check shows its rule, what it got and a hint, and a passed one only its rule', async () => {
  const page = await openUnchecked(EXERCISE);
  await run(page, withFault('return;').code);
  const text = (state) => page.locator(`.checks li.${state}`).first().innerText();
  assert.match(await text('failed'), /^✗ \S.+\ngiven: .+\nexpected: .+\ngot: .+\nhint: +\S.+$/);
  assert.match(await text('passed'), /^✓ \S.+$/);
  await run(page, solution.replace('export class Auction', 'class Auction'));
  assert.match(await text('failed'), /no export named Auction/);
});

test('an error in a method that a check calls has its line', async () => {
  const page = await openUnchecked(EXERCISE);
  for (const statement of ['throw new Error("oops");', 'throw "oops";', 'JSON.parse("oops");']) {
    const { code, line } = withFault(statement);
    await run(page, code);
    const failure = await page.locator('.checks li.failed').first().innerText();
    assert.match(failure, new RegExp(`got: .*oops.* \\(line ${line}\\)`));
  }
});

test('after an endless loop, the checks so far are shown, and the one that hung', async () => {
  const page = await openUnchecked(EXERCISE);
  const { error } = await run(page, withFault('for (;;);').code);
  const states = await statesOn(page);
  assert.match(states, /^(passed )+stopped( waiting)+$/);
  const number = states.split(' ').indexOf('stopped') + 1;
  assert.match(error, new RegExp(`^Stopped after 3 seconds, in check ${number}\\.`));
});
