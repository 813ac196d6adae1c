// What the recorded programs import in place of Vitest. Type tests are compiled and never run.
import assert from 'node:assert/strict';
import { describe } from './data/describe.js';

export const expect = (actual) => ({
  toEqual: (expected) =>
    assert.equal(describe(actual, { identity: false }), describe(expected, { identity: false })),
});
