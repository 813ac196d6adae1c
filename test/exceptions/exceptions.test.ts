import * as exceptions from 'spl-ts/exceptions';
import { expect, test } from 'vitest';

test.each(Object.entries(exceptions))('%s has its name, a cause and a code', (name, Exception) => {
  const cause = new Error('first');
  const error = new Exception('second', { cause, code: 7 });
  expect([error.name, error.message, error.cause, error.code]).toEqual([name, 'second', cause, 7]);
  expect(error.stack).toMatch(new RegExp(`^${name}: second`));
  expect(new Exception().code).toBe(0);
  expect(new Exception('as in PHP', 404).code).toBe(404);
});
