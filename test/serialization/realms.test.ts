import { runInNewContext as foreign } from 'node:vm';
import { serialize, unserialize } from 'spl-ts';
import { expect, test } from 'vitest';

test.each([
  [`new Map([['k', [1]]])`, 'a:1:{s:1:"k";a:1:{i:0;i:1;}}'],
  ['Uint8Array.of(97)', 's:1:"a";'],
  ['new Map([[Uint8Array.of(97), 1]])', 'a:1:{s:1:"a";i:1;}'],
  [`new (class A { __serialize() { return new Map([['k', 1]]); } })()`, 'O:1:"A":1:{s:1:"k";i:1;}'],
])('%s from another realm is serialized as one from this', (code, text) => {
  expect(serialize(foreign(code))).toBe(text);
});

test.each(['new Set([1])', 'new Date()', '/a/', 'new ArrayBuffer(1)'])(
  '%s from another realm is refused, as one from this is',
  (code) => expect(() => serialize(foreign(code))).toThrow(/Cannot serialize/),
);

test('the input and the classes may come from another realm', () => {
  class Local {}
  const classes = foreign(`new Map([['Remote', Local]])`, { Local });
  expect(unserialize('O:6:"Remote":0:{}', { classes })).toBeInstanceOf(Local);
  expect(unserialize(foreign('Uint8Array.of(78, 59)'))).toBe(null);
});
