import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { CONTENT, PROJECT } from '../scripts/paths.js';
import { open } from './browser.js';

const programs = JSON.parse(readFileSync(join(CONTENT, 'programs.json'), 'utf8'));

async function run(page, code) {
  if (code) await page.getByRole('textbox', { name: 'Program' }).fill(code);
  await page.getByRole('button', { name: 'Run' }).click();
  await page.locator('[data-state=done]').waitFor();
  const [error] = await page.locator('.playground .error').allTextContents();
  return { output: await page.getByRole('log').textContent(), error };
}

test("every lesson's program prints what its page says", async () => {
  assert.equal(programs.length, readdirSync(join(PROJECT, 'examples/lessons')).length);
  const page = await open('playground.html');
  for (const { name, output } of programs) {
    await page.getByLabel('Lesson').selectOption(name);
    assert.deepEqual(await run(page), { output, error: undefined });
  }
});

test('a lesson opens its program in the editor', async () => {
  const page = await open('lessons/proxy.html');
  await page.getByRole('link', { name: 'Run proxy.ts' }).click();
  assert.match((await run(page)).output, /fetching page 3/);
});

test('an endless loop is stopped, even one that prints, and the next run works', async () => {
  const page = await open('playground.html');
  const { output, error } = await run(page, 'while (true) console.log("again");');
  assert.match(error, /Stopped after 3 seconds/);
  assert.match(output, /^again\n[^]*further output is not shown/);
  assert.equal((await run(page, 'setTimeout(() => console.log(1 + 1), 50);')).output, '2\n');
});

test('an error shows its line', async () => {
  const page = await open('playground.html');
  const failing =
    "import { SplStack } from 'spl-ts';\ninterface Unused {}\nnew SplStack<Unused>().pop();";
  assert.match((await run(page, failing)).error, /^Line 3: RuntimeException: Can't pop/);
  assert.match((await run(page, '\nconst = 1;')).error, /^Line 2: SyntaxError/);
  assert.match(
    (await run(page, 'await 1;\n\nsetTimeout(() => null.x);')).error,
    /^Line 3: TypeError/,
  );
});

test('a program is kept apart from the page, and its output is text', async () => {
  const page = await open('playground.html');
  const { output, error } = await run(
    page,
    'console.log("<img src=x>", typeof document, origin);\nthrow new Error("<b>bold</b>");',
  );
  assert.deepEqual([output, error], ['<img src=x> undefined null\n', 'Line 2: Error: <b>bold</b>']);
  assert.equal(await page.locator('.playground :is(.output, .error) *').count(), 0);
});

test('containers print readably', async () => {
  const page = await open('playground.html');
  const { output } = await run(
    page,
    "import { SplQueue } from 'spl-ts/structures';\nconsole.log(new SplQueue([{ a: 1 }]));",
  );
  assert.equal(output, 'SplQueue(1) [{ a: 1 }]\n');
});
