import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { PROJECT } from '../scripts/paths.js';
import { base, open, PHONE } from './browser.js';
import { choose, lessons, run, solutionOf, typeErrors, write } from './playground.js';

const EXERCISES = join(PROJECT, 'examples/exercises');
const all = lessons.flatMap(({ programs }) => programs);

test("every lesson's program prints what its page says, and has no type error", async () => {
  const programs = all.filter(({ checks }) => !checks);
  assert.equal(programs.length, readdirSync(join(PROJECT, 'examples/lessons')).length);
  const page = await open('playground.html');
  for (const { name, output } of programs) {
    await choose(page, name);
    assert.deepEqual(
      { name, ...(await run(page)), types: await typeErrors(page) },
      { name, output, error: undefined, types: [] },
    );
  }
});

test('every starter fails, every solution passes, and neither has a type error', async () => {
  const page = await open('playground.html');
  async function attempt() {
    const { error } = await run(page);
    const passes = (await page.locator('.checks li.passed').count()) > 0;
    const fails = (await page.locator('.checks li:not(.passed)').count()) > 0;
    return { error, verdict: fails ? 'fails' : passes && 'passes', types: await typeErrors(page) };
  }
  for (const name of readdirSync(EXERCISES).filter((one) => !one.includes('.'))) {
    const sound = { name, error: undefined, types: [] };
    await choose(page, `${name}-exercise`);
    assert.deepEqual({ name, ...(await attempt()) }, { ...sound, verdict: 'fails' });
    await write(page, solutionOf(name));
    assert.deepEqual({ name, ...(await attempt()) }, { ...sound, verdict: 'passes' });
  }
});

test('on a phone, a student goes from a lesson to its exercise, and back to the solution', async () => {
  const page = await open('lessons/decorator.html', { viewport: PHONE });
  assert.match(await page.locator('.excerpt').last().innerText(), /Your code goes here/);
  await page.getByRole('link', { name: 'Open the exercise' }).click();
  await run(page);
  const checks = page.getByRole('region', { name: 'Checks' });
  assert.match(await checks.innerText(), /^0 of 4 checks pass[^]+expected: "a"\ngot: +undefined/);
  assert.ok((await checks.getByRole('alert').boundingBox()).y < PHONE.height);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), 0);

  // The code runs before the checks, and an error in it leaves no stale results.
  assert.deepEqual(await run(page, 'console.log("mine");\nthrow new Error("oops");'), {
    output: 'mine\n',
    error: 'Line 2: Error: oops',
  });
  assert.equal(await checks.count(), 0);

  await page.getByRole('link', { name: 'Back to the Decorator lesson' }).click();
  const solution = page.locator('details pre');
  await solution.waitFor({ state: 'attached' });
  assert.equal(page.url(), `${base}lessons/decorator.html#exercise`);
  assert.equal(await solution.isVisible(), false);
  await page.getByText('Show the solution').click();
  assert.equal((await solution.innerText()).trim(), solutionOf('decorator').trim());
});

test('the list of programs is grouped by lesson, in the order of the sidebar', async () => {
  const page = await open('lessons/');
  const sidebar = await page.locator('.VPSidebarItem.level-1').allTextContents();
  assert.equal(sidebar.length, readdirSync(join(PROJECT, 'docs/lessons')).length);
  await page.locator('.VPNavBarMenu').getByRole('link', { name: 'Playground' }).click();
  await page.getByLabel('Lesson').waitFor();
  const groups = await page.locator('optgroup').evaluateAll((all) => all.map(({ label }) => label));
  const hasProgram = (title) => lessons.some((lesson) => lesson.title === title);
  assert.equal(groups.length, lessons.length);
  assert.deepEqual(groups, sidebar.filter(hasProgram));
});
