import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import * as library from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { runChecks } from '../../examples/exercises/check.js';
import { applyEdits } from '../support/answers.js';
import { folder, ROOT, spawn } from '../support/run.js';

const EXERCISES = join(ROOT, 'examples/exercises');
const NAMES = readdirSync(EXERCISES).filter((name) => !name.includes('.'));

function exportsOf(source) {
  const options = { loader: 'ts', format: 'cjs', target: 'es2022' };
  const { code } = transformSync(source, options);
  const module = { exports: {} };
  compileFunction(`'use strict';${code}`, ['module', 'require'])(module, () => library);
  return module.exports;
}

describe.each(NAMES)('%s', async (name) => {
  const read = (file) => readFileSync(join(EXERCISES, name, file), 'utf8');
  const { default: checks } = await import(join(EXERCISES, name, 'checks.ts'));
  const path = join(ROOT, 'test/answers', `${name}.ts`);
  const answers = existsSync(path) ? (await import(path)).default : [];
  const resultsOf = (source) => runChecks(checks, exportsOf(source));
  const resultsWith = (edits) => resultsOf(applyEdits(read('solution.ts'), edits));
  const failed = (results) => results.filter(({ passed }) => !passed);

  test('the solution passes every check', async () => {
    const results = await resultsWith([]);
    expect(results.length).toBeGreaterThanOrEqual(3);
    expect(failed(results)).toEqual([]);
  });

  test('the starter fails', async () => {
    expect(failed(await resultsOf(read('starter.ts'))).length).toBeGreaterThanOrEqual(2);
  });

  test('an empty file fails every check for a missing export', async () => {
    expect((await resultsOf('')).filter(({ missing }) => !missing)).toEqual([]);
  });

  test.for(answers.filter(({ rule }) => !rule))('right: $name', async ({ edits }) => {
    expect(failed(await resultsWith(edits))).toEqual([]);
  });

  test.for(answers.filter(({ rule }) => rule))('wrong: $name', async ({ rule, edits }) => {
    const results = (await resultsWith(edits)).filter((result) => result.rule.includes(rule));
    expect(results).toMatchObject([{ passed: false }]);
    // That would be a slip in the sample, and not the fault that it stands for.
    expect(results[0].error).not.toBeInstanceOf(ReferenceError);
  });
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
