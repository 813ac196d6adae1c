import { inspect } from 'node:util';
import { SplBool, SplEnum, SplFloat, SplInt, SplString, UnexpectedValueException } from 'spl-ts';
import { expect, test } from 'vitest';

class Size extends SplEnum {
  static Small = 1;
  static Large = 2;
  static __default = 1;
}

test.each([
  [SplInt, 0, 7, [1.5, '7', 7n, NaN, 2 ** 53]],
  [SplFloat, 0, 1.5, ['1.5', null]],
  [SplString, '', 'a', [1, ['a']]],
  [SplBool, false, true, [1, 'true']],
  [Size, 1, 2, [3, '1', 'Small']],
])('%o takes only its own type', (Type, initial, good, bad) => {
  const box = new Type();
  expect(box.value).toBe(initial);
  box.value = good;
  for (const value of [...bad, undefined]) {
    expect(() => new Type(value)).toThrow(UnexpectedValueException);
    expect(() => (box.value = value)).toThrow(UnexpectedValueException);
  }
  expect([box.value, JSON.stringify(box), `${box}`]).toEqual([
    good,
    JSON.stringify(good),
    `${good}`,
  ]);
});

test('an enum lists its constants, inherited ones too, and names them when it refuses', () => {
  class MoreSizes extends Size {
    static Huge = 3;
    static parse() {}
  }
  expect(new MoreSizes(3).getConstList(true)).toEqual({
    Small: 1,
    Large: 2,
    Huge: 3,
    __default: 1,
  });
  expect(() => new Size(3)).toThrow('Value must be a constant of Size (1, 2), got 3');
  expect(() => new (class extends SplEnum {})()).toThrow(UnexpectedValueException);
  expect(inspect(new Size())).toBe('Size(1)');
});
