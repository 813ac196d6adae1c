import assert from 'node:assert/strict';
import { test } from 'node:test';
import { base, open, origin } from './browser.js';
import { COMPILER, run, typeErrors, write } from './playground.js';

test("type errors show with their lines, strictly, and against the library's types", async () => {
  const page = await open('playground.html', { within: `${origin}/` });
  const code = [
    "import { SplQueue } from 'spl-ts';",
    "import { SplStack } from 'spl-ts/structures';",
    "const n: number = 'x';",
    "new SplQueue<number>().enqueue('é');",
    'const top: string = new SplStack([1]).top();',
    'const same = (value) => value;',
    'console.log(n);',
  ];
  assert.equal((await run(page, code.join('\n'))).output, 'x\n');
  assert.deepEqual(await typeErrors(page), [
    "Line 3: Type 'string' is not assignable to type 'number'.",
    "Line 4: Argument of type 'string' is not assignable to parameter of type 'number'.",
    "Line 5: Type 'number' is not assignable to type 'string'.",
    "Line 6: Parameter 'value' implicitly has an 'any' type.",
  ]);
  const underlined = await page.locator('.cm-lintRange-error').allTextContents();
  assert.deepEqual(underlined, ['n', "'é'", 'top', 'value']);

  await write(
    page,
    "import { Subject } from 'spl-ts/structures';\nimport * as core from 'spl-ts/core';",
  );
  assert.match(
    (await typeErrors(page)).join('\n'),
    /^Line 1: .*no exported.*\nLine 2: Cannot find/,
  );

  // A program with no import is a module too, so its names do not clash with the globals.
  await write(page, "const name = await Promise.resolve('a');\nsetTimeout(() => name);");
  assert.deepEqual(await typeErrors(page), []);
  assert.equal(await page.locator('.cm-lintRange-error').count(), 0);
});

test('only the playground asks for the compiler, and Run waits neither for it nor on its failure', async () => {
  const held = [];
  const page = await open('lessons/proxy.html', {
    prepare: (page) => page.context().route(COMPILER, (route) => held.push(route)),
    tolerate: /ERR_FAILED/,
  });
  const link = page.getByRole('link', { name: 'Run proxy.ts' });
  await link.scrollIntoViewIfNeeded();
  await page.waitForLoadState('networkidle');
  assert.equal(held.length, 0);

  await link.click();
  assert.match((await run(page)).output, /fetching page 3/);
  assert.equal(held.length, 1);
  assert.ok(held[0].request().url().startsWith(base));
  await page.getByText('Checking types').waitFor();

  await held[0].abort();
  await page.getByText('types are not checked').waitFor();
  assert.equal((await run(page, 'console.log(1);')).output, '1\n');
});
