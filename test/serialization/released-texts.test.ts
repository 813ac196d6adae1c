import { readFileSync } from 'node:fs';
import { serialize, unserialize } from 'spl-ts';
import { describe, expect, test } from 'vitest';

// The build of 0.1.0 wrote these texts, and `opened` is what it read from them. Never change one.
const stored = JSON.parse(readFileSync(new URL('fixtures/0.1.0.json', import.meta.url), 'utf8'));

/** What a heap serves, or for each element of a list the first place that holds the same. */
const summaryOf = (value) =>
  Array.isArray(value) ? value.map((one) => value.indexOf(one)) : [...value];

test.each(stored)('$name opens as it did', ({ text, options, opened }) => {
  expect(summaryOf(unserialize(text, options))).toEqual(opened);
});

const heaps = stored.filter(({ text }) => text.includes('heap_elements'));

test.each(heaps)('$name needs no option', ({ text, opened }) => {
  expect([...unserialize(text)]).toEqual(opened);
});

test.each(stored.filter((one) => one.unaided === 'refused' && !heaps.includes(one)))(
  '$name is refused without its option, which the error names',
  ({ text, options }) => {
    const [[name, value]] = Object.entries(options);
    expect(() => unserialize(text)).toThrow(`{ ${name}: '${value}' }`);
  },
);

describe('with references inside payloads', () => {
  const file = new URL('fixtures/0.1.0-payloads.json', import.meta.url);
  const texts = JSON.parse(readFileSync(file, 'utf8'));
  class T {
    unserialize(payload) {
      this.v = unserialize(payload, { classes });
    }
  }
  class Hex {
    unserialize(payload) {
      this.v = unserialize(Buffer.from(payload, 'hex'), { classes });
    }
  }
  class Id {
    unserialize(payload) {
      this.v = payload;
    }
  }
  const classes = [T, Hex, Id];

  test.each(texts)('$name opens as it did', ({ text, options, opened }) => {
    expect(unserialize(text, { classes, ...options })).toEqual(opened);
    expect(unserialize(text, { classes, uncountedPayloads: 'all' })).toEqual(opened);
  });

  test.each(texts)('$name keeps its numbers when it moves', ({ text, options }) => {
    const moved = unserialize(text, options).at(-1);
    expect(text).toContain(serialize([0, 0, moved]).slice('a:3:{i:0;i:0;i:1;i:0;i:2;'.length));
  });
});
