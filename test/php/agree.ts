import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect } from 'vitest';
import { driver, php } from './php.js';

/** Set `SEED` to try other programs, and `SCALE` to try that many times as many. */
export const SEED = Number(process.env.SEED ?? 85);
export const SCALE = Number(process.env.SCALE ?? 1);

/**
 * Runs random programs through `run($program)` of a PHP driver and through its twin here, and
 * expects the same trace. All go to PHP in one batch; only a difference is shrunk one at a time.
 *
 * A PHP trace that ends in `'trap'` has met a behaviour that the library changes on purpose, and
 * is compared up to there.
 */
export async function agree(driverName, run, programs, count) {
  const code = `${driver(driverName)} return array_map(run(...), $input);`;
  const options = { seed: SEED, numRuns: count * SCALE };
  const sides = (program, expected) => {
    const actual = run(program);
    if (expected.at(-1) !== 'trap') return [actual, expected];
    return [actual.slice(0, expected.length - 1), expected.slice(0, -1)];
  };

  const sample = fc.sample(programs, options);
  const traces = await php(code, sample);
  expect(traces).toHaveLength(options.numRuns);
  expect(traces.filter((trace) => trace.at(-1) === 'trap').length).toBeLessThan(traces.length / 4);
  if (sample.every((program, i) => isDeepStrictEqual(...sides(program, traces[i])))) return;

  const known = new Map(sample.map((program, i) => [JSON.stringify(program), traces[i]]));
  const property = fc.asyncProperty(programs, async (program) => {
    const trace = known.get(JSON.stringify(program)) ?? (await php(code, [program]))[0];
    const [actual, expected] = sides(program, trace);
    expect(actual).toEqual(expected);
  });
  await fc.assert(property, options);
  throw new Error('A program differed from PHP, but not on a second run');
}

/** One call: the method's name, then its arguments. */
export const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);

/** A call, without arguments, of one of these methods. */
export const anyOf = (names) => fc.tuple(fc.constantFrom(...names.split(' ')));

export const int = (min, max) => fc.integer({ min, max });
export const list = (item, maxLength) => fc.array(item, { maxLength, size: 'max' });
export const often = (weight, arbitrary) => ({ weight, arbitrary });
