import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './browser.js';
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

test('a syntax error that only an engine would find has its line too', async () => {
  const page = await openUnchecked('playground.html');
  for (const code of [
    'const a = 1;\ntype T = 1;\nconst a = 2;',
    'class A {}\n\nclass A {}',
    'function f(a: number) {\n\n  let a;\n}',
    "import { Subject } from 'spl-ts';\nnew Subject();\nclass Subject {}",
    'class A {\n  f() {\n    return this.#missing;\n  }\n}',
    'function f() {\n\n  await 1;\n}',
    '\n\nbreak;',
    '\n\n/(/;',
  ]) {
    assert.match((await run(page, code)).error, /^Line 3: SyntaxError: /, code);
  }
});

test('a thrown value that has no stack has its line too', async () => {
  const page = await openUnchecked('playground.html');
  const code = 'try { throw 1; } catch {}\nconst it = { throw() {\n  throw"no"; } };\nit.throw();';
  assert.equal((await run(page, code)).error, "Line 3: Thrown: 'no'");
});

test('decorators, accessors and namespaces run, and their errors keep their lines', async () => {
  const page = await open('playground.html');
  const code = `function logged(method: any, { name }: ClassMethodDecoratorContext) {
      return function (this: unknown, n: number) {
        console.log('calls', name);
        return method.call(this, n);
      };
    }
    export class Counter {
      accessor total = 0;
      @logged add(n: number) {
        if (n < 0) throw new RangeError('negative');
        return (this.total += n);
      }
    }
    console.log(await new Counter().add(2), Counter);
    new Counter().add(-1);`;
  assert.deepEqual(await run(page, code), {
    output: 'calls add\n2 [class Counter]\ncalls add\n',
    error: 'Line 10: RangeError: negative',
  });
  const twice = await run(page, `${code}\nconst a = 1;\nconst a = 2;`);
  assert.match(twice.error, /^Line 17: SyntaxError: Identifier 'a'/);
  assert.match((await run(page, `${code}\nconst = 1;`)).error, /^Line 16: SyntaxError/);

  for (const [other, output] of [
    ['class A { static accessor n = 1 }\nconsole.log(A.n);', '1\n'],
    ['namespace N {\n  export const n = 2;\n}\nconsole.log(N.n);', '2\n'],
  ]) {
    assert.deepEqual(await run(page, other), { output, error: undefined });
  }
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
