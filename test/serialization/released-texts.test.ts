import { readFileSync } from 'node:fs';
import { unserialize } from 'spl-ts';
import { expect, test } from 'vitest';

// The build of 0.1.0 wrote these texts, and `opened` is what it read from them. Never change one.
const stored = JSON.parse(readFileSync(new URL('fixtures/0.1.0.json', import.meta.url), 'utf8'));

/** What a heap serves, or for each element of a list the first place that holds the same. */
const summaryOf = (value) =>
  Array.isArray(value) ? value.map((one) => value.indexOf(one)) : [...value];

test.each(stored)('$name opens as it did', ({ text, options, opened }) => {
  expect(summaryOf(unserialize(text, options))).toEqual(opened);
});

test.each(stored.filter(({ unaided }) => unaided === 'refused'))(
  '$name is refused without its option, which the error names',
  ({ text, options }) => {
    const [[name, value]] = Object.entries(options);
    expect(() => unserialize(text)).toThrow(`{ ${name}: '${value}' }`);
  },
);
