import { Query } from 'spl-ts';
import { expect, test } from 'vitest';

test('a synchronous reduce may wait for its total, but not take the promise for a number', async () => {
  const numbers = Query.from([1, 2, 3]);
  expect(await numbers.reduce(async (total, n) => (await total) + n, 0)).toBe(6);
  await expect(numbers.reduce(async (total, n) => total + n, 0)).rejects.toThrow(/toAsync\(\)/);
});
