import { holders } from './holders.js';

/** The assertions that are meant to fail, each on two numbers that occur nowhere else. */
export const failuresOf = (matchers) =>
  matchers
    .flatMap((matcher) => Object.entries(holders).map(([name, hold]) => ({ matcher, name, hold })))
    .map((row, i) => ({ ...row, actual: 71_000_000 + i, expected: 82_000_000 + i }));

/** Fails on purpose, so that the tool's own report can be read. */
export function failures({ test, matchers }) {
  for (const { matcher, name, hold, actual, expected } of failuresOf(Object.keys(matchers))) {
    test(`${matcher} on ${name}`, () => matchers[matcher].equal(hold(actual), hold(expected)));
  }
}
