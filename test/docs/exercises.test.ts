import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { report, runChecks } from '../../examples/exercises/check.js';
import { folder, ROOT, spawn } from '../support/run.js';

const EXERCISES = join(ROOT, 'examples/exercises');

async function resultsOf(pattern, file) {
  const checks = await import(join(EXERCISES, pattern, 'checks.ts'));
  return runChecks(checks.default, await import(join(EXERCISES, pattern, file)));
}

describe.each(readdirSync(EXERCISES).filter((name) => !name.includes('.')))('%s', (pattern) => {
  test('the solution passes every check', async () => {
    const results = await resultsOf(pattern, 'solution.ts');
    expect(results.length).toBeGreaterThanOrEqual(3);
    expect(results.filter(({ passed }) => !passed)).toEqual([]);
  });

  test('the starter fails', async () => {
    const results = await resultsOf(pattern, 'starter.ts');
    expect(results.filter(({ passed }) => !passed).length).toBeGreaterThanOrEqual(2);
  });
});

test('a report says what each check expected and got, and an error fails only its check', async () => {
  const results = await runChecks((answer, check) => {
    check('throws', () => answer.missing(), 1);
    check('waits', async () => ({ b: [1n], a: new Set('x') }), { a: new Set('x'), b: [1n] });
    check('differs in type', () => '1', 1);
  }, {});
  expect(report(results).split('\n')).toEqual([
    '✗ throws',
    '    expected: 1',
    '    got:      an error: TypeError: answer.missing is not a function',
    '✓ waits',
    '    expected: { a: Set ["x"], b: [1n] }',
    '    got:      { a: Set ["x"], b: [1n] }',
    '✗ differs in type',
    '    expected: 1',
    '    got:      "1"',
    '1 of 3 checks pass.',
  ]);
});

describe('npm run exercise', () => {
  const exercise = (cwd, ...args) =>
    spawn('npm', ['run', '--silent', '--prefix', ROOT, 'exercise', '--', ...args], cwd);

  test("checks a student's file anywhere, which may import the library", () => {
    const solution = readFileSync(join(EXERCISES, 'decorator/solution.ts'), 'utf8');
    const mine = `import { SplQueue } from 'spl-ts';\nnew SplQueue();\n${solution}`;
    const { status, stdout } = exercise(folder({ 'mine.ts': mine }), 'decorator', 'mine.ts');
    expect([status, stdout.split('\n').at(-2)]).toEqual([0, '4 of 4 checks pass.']);
  });

  test('fails on the starter, and names the exercises when given another', () => {
    expect(exercise(ROOT, 'decorator').status).toBe(1);
    expect(exercise(ROOT, 'decoration').stderr).toMatch(/^Name one of .*decorator/);
  });
});
