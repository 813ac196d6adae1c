import 'spl-ts/serializable';
import { Query, serialize, serializeToBytes, SplQueue, unserialize } from 'spl-ts';
import { expect, test } from 'vitest';

test.each([[true], [[SplQueue]], [SplQueue]])('%o is no options', (options) => {
  const queue = new SplQueue([1]);
  for (const call of [
    () => serialize(1, options),
    () => serializeToBytes(1, options),
    () => unserialize('N;', options),
    () => queue.serialize(options),
    () => queue.unserialize('i:4;', options),
    () => queue.unserialize('', options),
  ]) {
    expect(call).toThrow(TypeError);
    expect(call).toThrow('Options must be an object');
  }
  expect(queue.toArray()).toEqual([1]);
});

test('the functions serve as callbacks', () => {
  const values = ['a', 2];
  expect(values.map(serialize).map(unserialize)).toEqual(values);
  expect(Array.from(Array.from(values, serializeToBytes), unserialize)).toEqual(values);

  const queue = new SplQueue();
  new Map([['key', 'i:4;:i:7;']]).forEach(queue.unserialize, queue);
  expect(queue.toArray()).toEqual([7]);
});

test.each([['name'], [7], [-1.5], [10n], [Symbol()], [{}]])(
  'a query may pass the key %o',
  (key) => {
    const texts = Query.from(new Map([[key, 'a']])).map(serialize);
    expect(texts.map(unserialize).toArray()).toEqual(['a']);
  },
);

test('`false` stands for no options, as from `isExact && { lossless: true }`', () => {
  expect(unserialize(serialize('a', false), false)).toBe('a');
});
