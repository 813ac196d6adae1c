import assert from 'node:assert/strict';
import { test } from 'node:test';
import { choose, openUnchecked, press, run, write } from './playground.js';

test('an endless loop is stopped, even one that prints, and the next run works', async () => {
  const page = await openUnchecked('playground.html');
  const { output, error } = await run(page, 'while (true) console.log("again");');
  assert.match(error, /Stopped after 3 seconds/);
  assert.match(output, /^again\n[^]*further output is not shown/);
  assert.equal((await run(page, 'setTimeout(() => console.log(1 + 1), 50);')).output, '2\n');
});

test('an error shows its line', async () => {
  const page = await openUnchecked('playground.html');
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
  const page = await openUnchecked('playground.html');
  const { output, error } = await run(
    page,
    'console.log("<img src=x>", typeof document, origin);\nthrow new Error("<b>bold</b>");',
  );
  assert.deepEqual([output, error], ['<img src=x> undefined null\n', 'Line 2: Error: <b>bold</b>']);
  assert.equal(await page.locator('.playground :is(.output, .error) *').count(), 0);
});

test('containers print readably', async () => {
  const page = await openUnchecked('playground.html');
  const { output } = await run(
    page,
    "import { SplQueue } from 'spl-ts/structures';\nconsole.log(new SplQueue([{ a: 1 }]));",
  );
  assert.equal(output, 'SplQueue(1) [{ a: 1 }]\n');
});

test('console.table prints a table, and the other methods print too', async () => {
  const page = await openUnchecked('playground.html');
  const printed = async (code) => (await run(page, code)).output.trimEnd().split('\n');
  assert.deepEqual(await printed('console.table([{ a: 1 }, { a: 20, b: "x" }, 3]);'), [
    '┌─────────┬────┬─────┬────────┐',
    '│ (index) │ a  │ b   │ Values │',
    '├─────────┼────┼─────┼────────┤',
    '│ 0       │ 1  │     │        │',
    '│ 1       │ 20 │ "x" │        │',
    '│ 2       │    │     │ 3      │',
    '└─────────┴────┴─────┴────────┘',
  ]);
  const rows = await printed(`import { SplQueue } from 'spl-ts';
    console.table(new SplQueue([{ a: 1, b: 2 }]), ['b']);
    console.table(new Map([['k', [7]]]));`);
  assert.deepEqual([rows[3], rows[8]], ['│ 0       │ 2 │', '│ "k"     │ 7 │']);

  const others = await printed(`console.table(5);
    console.group('outer'); console.dir({ a: { b: 1 } }, { depth: 0 }); console.groupEnd();
    console.assert(true, 'holds'); console.assert(false, 'broken');
    console.count(); console.count(); console.countReset(); console.count();
    console.time('t'); console.timeEnd('t');`);
  assert.match(others.pop(), /^t: \d+\.\d ms$/);
  assert.deepEqual(others, [
    '5',
    'outer',
    '  { a: ... }',
    'Assertion failed: broken',
    'default: 1',
    'default: 2',
    'default: 1',
  ]);
});

test('choosing another program ends the run', async () => {
  const page = await openUnchecked('playground.html');
  await write(page, 'setInterval(() => console.log("old"), 10);');
  await press(page, 'Run');
  await page.getByRole('log').getByText('old').waitFor();
  await choose(page, 'proxy');
  const { output, error } = await run(page);
  assert.deepEqual([/^old$/m.test(output), error], [false, undefined]);
});

test('80 columns fit the editor at 1,200 px', async () => {
  const page = await openUnchecked('playground.html', { viewport: { width: 1200, height: 800 } });
  await write(page, `${'// '.padEnd(80, 'x')}\n//`);
  const [long, short] = await page
    .locator('.cm-line')
    .evaluateAll((lines) => lines.map((line) => line.offsetHeight));
  assert.equal(long, short);
});
