import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder, ROOT, spawn } from '../support/run.js';

const SOLUTION = readFileSync(join(ROOT, 'examples/exercises/decorator/solution.ts'), 'utf8');
const LOGGING = 'this.log.push(`get ${key}`);';
const LOGGING_LINE = SOLUTION.split('\n').findIndex((line) => line.includes(LOGGING)) + 1;

/** The solution with this code as its second line. */
const atTop = (code) => `\n${code}\n${SOLUTION}`;
/** The solution with this code in a method that the third check is the first to call. */
const inMethod = (code) => SOLUTION.replace(LOGGING, code);
const THIRD = '"LoggedStore logs each call, and then passes it on"';

function exercise(cwd, ...args) {
  const options = ['run', '--silent', '--prefix', ROOT, 'exercise', '--'];
  const { status, stdout, stderr } = spawn('npm', [...options, ...args], cwd);
  return { status, stdout, stderr, lines: stdout.trimEnd().split('\n') };
}
const check = (files) => exercise(folder(files), 'decorator', ...Object.keys(files));

describe('with one file', () => {
  test("checks a student's file anywhere, which may import the library", () => {
    const { status, lines } = check({
      'mine.ts': atTop(`import { SplQueue } from 'spl-ts'; new SplQueue();`),
    });
    expect([status, lines.length, lines.at(-1)]).toEqual([0, 5, '4 of 4 checks pass.']);
  });

  test('fails on the starter, with the rule, the case and a hint', () => {
    const { status, stdout } = exercise(ROOT, 'decorator');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^✗ Prefixed.+\n +given: .+\n +expected: .+\n +got: .+\n +hint: .+/);
  });

  test('prints what the file logs, and its type errors as a warning', () => {
    const { status, lines } = check({ 'mine.ts': atTop(`const n: number = 'a'; console.log(n);`) });
    expect([status, lines[0], ...lines.slice(-2)]).toEqual([
      0,
      'a',
      "Warning, a type error: Type 'string' is not assignable to type 'number'. (line 2)",
      '4 of 4 checks pass.',
    ]);
  });

  test('ends an endless loop that prints, and keeps the checks so far', () => {
    const { status, stdout, lines } = check({ 'mine.ts': inMethod('for (;;) console.log(key);') });
    expect([status, ...lines.slice(-6).map((line) => line[0])]).toEqual([1, ...'✓✓✗-S2']);
    expect(lines.at(-2)).toContain(`Stopped in the check ${THIRD}: it hung`);
    expect(stdout.length).toBeLessThan(11_000);
  });

  test('names the exercises when given another, and a file that is not there', () => {
    expect(exercise(ROOT, 'decoration')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^Name one of .*decorator/),
    });
    expect(exercise(ROOT, 'decorator', 'absent.ts')).toMatchObject({
      status: 2,
      stderr: `There is no file ${join(ROOT, 'absent.ts')}\n`,
    });
  });
});

describe('with several files', () => {
  test('prints a line for each, and no fault in one reaches the next', () => {
    const unloaded = 'No check ran. The file did not load:';
    const cases = [
      ['loop.ts', atTop('for (;;);'), `${unloaded} it hung`],
      ['waits.ts', atTop('await new Promise(() => {});'), `${unloaded} it awaits a promise`],
      ['exit.ts', atTop('process.exit(0);'), `${unloaded} it called process.exit() (line 2)`],
      ['syntax.ts', atTop('const a = ;'), 'does not compile: Unexpected ";" (line 2)'],
      ['twice.ts', atTop('const a = 1, a = 2;'), 'already been declared (line 2)'],
      ['import.ts', atTop(`import './absent.js';`), 'resolve "./absent.js" (line 2)'],
      ['Zoë #1 (50%).ts', atTop(`throw new Error('a\\nb');`), `${unloaded} Error: a b (line 2)`],
      ['inner.ts', atTop(`import { SplQueue } from 'spl-ts'; new SplQueue().pop();`), '(line 2)'],
      ['throws.ts', inMethod('JSON.parse(key);'), `JSON (line ${LOGGING_LINE})`],
      ['quits.ts', inMethod('process.exit(0);'), `Stopped in the check ${THIRD}: it called`],
      ['dies.ts', inMethod(`process.kill(process.pid, 'SIGKILL');`), `${THIRD}: it crashed`],
      ['wrong.ts', inMethod(''), `2 of 4 checks pass. First fails ${THIRD}.`],
      ['hidden.ts', SOLUTION.replace('export class L', 'class L'), 'No export named LoggedStore'],
      ['empty.ts', '', '0 of 4 checks pass. No export named PrefixedStore, LoggedStore'],
      ['patches.ts', atTop('Map.prototype.get = () => 1;'), '✗ patches.ts: '],
      ['types.ts', atTop(`const n: number = 'a';`), '4 of 4 checks pass. Warning: 1 type error.'],
      ['noisy.ts', atTop('console.log(1); setInterval(() => {}, 9);'), '✓ noisy.ts: 4 of 4'],
      ['old.ts', atTop(`if (require.main === module) require('node:os');`), '✓ old.ts: 4 of 4'],
    ];
    const { status, lines } = check(Object.fromEntries(cases));
    expect(lines).toEqual(cases.map(([, , text]) => expect.stringContaining(text)));
    expect(lines.map((line) => line.slice(2).split(':')[0])).toEqual(cases.map(([name]) => name));
    expect(status).toBe(1);
  });

  test("gives every file the checks' copy of the library, and exits with 0 if all pass", () => {
    const root = folder({
      'node_modules/spl-ts/index.js': `throw new Error('Another copy');`,
      'a.ts': atTop(`import { SplQueue } from 'spl-ts';
        import { Queue } from './queue.js';
        if (SplQueue !== Queue) throw new Error('Two copies');`),
      'queue.ts': `export { SplQueue as Queue } from 'spl-ts/structures';`,
      'real/b.mts': SOLUTION,
    });
    symlinkSync(join(root, 'real'), join(root, 'link'));
    expect(exercise(root, 'decorator', 'a.ts', 'link/b.mts')).toMatchObject({
      status: 0,
      lines: ['✓ a.ts: 4 of 4 checks pass.', '✓ link/b.mts: 4 of 4 checks pass.'],
    });
  });

  test('goes on after a path that is no file, and exits with 2', () => {
    const root = folder({ 'a/': '', 'c.ts': SOLUTION });
    expect(exercise(root, 'decorator', 'a', 'b.ts', 'c.ts')).toMatchObject({
      status: 2,
      lines: [
        '✗ a: There is no such file.',
        '✗ b.ts: There is no such file.',
        '✓ c.ts: 4 of 4 checks pass.',
      ],
    });
  });
});
