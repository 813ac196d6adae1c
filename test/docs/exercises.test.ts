import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import * as library from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { explain, runChecks, throws } from '../../examples/exercises/check.js';
import { throwing } from '../../examples/exercises/helpers.js';
import { oneLine } from '../../examples/exercises/report.js';
import { applyEdits } from '../support/answers.js';
import { ROOT } from '../support/run.js';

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
  const { default: answers } = await import(join(ROOT, 'test/answers', `${name}.ts`));
  const right = answers.filter(({ rule }) => !rule);
  const wrong = answers.filter(({ rule }) => rule);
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

  test('has sample answers of both kinds', () => {
    expect(right.length).toBeGreaterThanOrEqual(2);
    expect(wrong.length).toBeGreaterThanOrEqual(3);
  });

  test.for(right)('right: $name', async ({ edits }) => {
    expect(failed(await resultsWith(edits))).toEqual([]);
  });

  test.for(wrong)('wrong: $name', async ({ rule, edits }) => {
    const results = (await resultsWith(edits)).filter((result) => result.rule.includes(rule));
    expect(results).toMatchObject([{ passed: false }]);
    // That would be a slip in the sample, and not the fault that it stands for.
    expect(results[0].error).not.toBeInstanceOf(ReferenceError);
  });
});

describe('runChecks', () => {
  const resultOf = async (attempt, answer = {}) =>
    (await runChecks((exports, check) => check('R', 'H', (is) => attempt(is, exports)), answer))[0];

  test('compares values by how they read, and stops at the first that differs', async () => {
    const result = await resultOf(async (is) => {
      is('first', await { b: [1n], a: new Set('x') }, { a: new Set('x'), b: [1n] });
      is('second', '1', 1);
      is('third', 2, 3);
    });
    expect(explain(result)).toEqual([
      'given:    second',
      'expected: 1',
      'got:      "1"',
      'hint:     H',
    ]);
  });

  test('shows the case in which an answer throws, and the error in a line of marks', async () => {
    const result = await resultOf((is) => is.of('no items', throwing(new Error('Empty')), []));
    expect(explain(result)).toEqual([
      'given:    no items',
      'got:      an error: Error: Empty',
      'hint:     H',
    ]);
    expect(oneLine('a.ts', { rules: ['R'], results: [result] }, [])).toBe(
      '✗ a.ts: 0 of 1 checks pass. First fails "R", with an error: Error: Empty.',
    );
  });

  test('shows a value that contains itself', async () => {
    const cycle = [];
    cycle.push(cycle);
    expect((await resultOf((is) => is('', cycle, []))).got).toBe('[itself]');
  });

  test('fails a check that compares nothing, or whose failure is caught', async () => {
    expect((await resultOf(() => {})).passed).toBe(false);
    expect((await resultOf((is) => void throws(() => is('', 1, 2)))).passed).toBe(false);
  });

  test('does not take a missing export for an error that was expected', async () => {
    const result = await resultOf((is, { Safe }) =>
      is(
        '',
        throws(() => new Safe()),
        true,
      ),
    );
    expect(result).toMatchObject({ passed: false, missing: 'Safe', got: 'no export named Safe' });
  });

  test('tells of each check as it starts and ends, and an error fails only its check', async () => {
    const error = new TypeError('oops');
    const events = [];
    const checks = (_, check) => {
      check('A', 'a', () => {
        events.push('A runs');
        throw error;
      });
      check('B', 'b', (is) => is('', 1, 1));
    };
    const results = await runChecks(
      checks,
      {},
      {
        onList: (listed) => events.push(listed.map(({ rule }) => rule).join()),
        onStart: (rule, index) => events.push(`${index} ${rule} starts`),
        onEnd: ({ passed }, index) => events.push(`${index} ${passed}`),
      },
    );
    expect(events).toEqual(['A,B', '0 A starts', 'A runs', '0 false', '1 B starts', '1 true']);
    expect(results[0].error).toBe(error);
    expect(results[0].got).toBe('an error: TypeError: oops');
  });
});
