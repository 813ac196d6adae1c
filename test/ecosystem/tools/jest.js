/* global test, expect */
import { declare } from '../cases/index.js';
import { matchersOf } from '../cases/support.js';

declare({
  // Jest refuses a test that returns anything but a promise.
  test: (name, body) => test(name, async () => void (await body())),
  matchers: matchersOf(expect),
  expect,
  lacksTextEncoder: 'document' in globalThis,
});
