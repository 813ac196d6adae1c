import { thrownBy, type Check } from '../check.js';
import { tamperWith } from '../helpers.js';
import type * as Solution from './solution.js';

const text = ({ top, bottom }: Solution.Fraction) => `${top}/${bottom}`;

export default function checks(answer: typeof Solution, check: Check) {
  const { Fraction } = answer;
  function fraction(written: string) {
    const [top, bottom] = written.split('/').map(Number);
    return new Fraction(top, bottom);
  }

  check(
    'A fraction is stored in lowest terms',
    'Both numbers are divided by the same one, which is found first.',
    (expect) => {
      for (const [given, lowest] of [
        ['6/8', '3/4'],
        ['3/7', '3/7'],
        ['9/6', '3/2'],
        ['12/4', '3/1'],
        ['5/5', '1/1'],
        ['0/5', '0/1'],
        ['170/391', '10/23'],
        ['360/840', '3/7'],
      ]) {
        expect(given, text(fraction(given)), lowest);
      }
    },
  );

  check(
    'The constructor throws a RangeError if the bottom is 0',
    'Look at the bottom before you divide, and mind the class of error.',
    (expect) => {
      for (const top of [1, 7, 0]) {
        const error = thrownBy(() => new Fraction(top, 0));
        expect(`does ${top}/0 throw one?`, error instanceof RangeError, true);
      }
    },
  );

  check(
    'equals() compares by value',
    'Two objects may be one value, and a value has two parts.',
    (expect) => {
      for (const [a, b, isEqual] of [
        ['2/6', '1/3', true],
        ['4/5', '4/5', true],
        ['0/2', '0/9', true],
        ['1/3', '1/6', false],
        ['1/3', '2/3', false],
        ['2/3', '3/2', false],
        ['1/12', '11/2', false],
        ['1/3', '33333/100000', false],
        ['1/10000000', '1/10000001', false],
      ] as const) {
        expect(`${a} equals ${b}`, fraction(a).equals(fraction(b)), isEqual);
        expect(`${b} equals ${a}`, fraction(b).equals(fraction(a)), isEqual);
      }
    },
  );

  check(
    'plus() returns the sum as a new Fraction',
    'The sum needs a common bottom, and neither part may change.',
    (expect) => {
      for (const [left, right, total] of [
        ['1/2', '1/6', '2/3'],
        ['1/4', '1/4', '1/2'],
        ['2/3', '5/7', '29/21'],
        ['1/10', '1/5', '3/10'],
        ['3/4', '0/1', '3/4'],
        ['0/1', '2/1', '2/1'],
      ]) {
        const [a, b] = [fraction(left), fraction(right)];
        const sum = a.plus(b);
        expect(`${left} plus ${right}`, text(sum), total);
        expect('the two parts afterwards', [text(a), text(b)], [left, right]);
        expect(
          `is ${left} plus ${right} a new Fraction?`,
          sum instanceof Fraction && sum !== a && sum !== b,
          true,
        );
      }
    },
  );

  check(
    'A fraction cannot be changed, even at run time',
    'The keywords readonly and private are gone once the code runs.',
    (expect) => {
      const sum = fraction('1/2').plus(fraction('1/3'));
      for (const value of [
        ...['1/2', '6/8', '0/3', '4/1'].map(fraction),
        sum,
      ]) {
        const before = text(value);
        tamperWith(value, ['top', 'bottom']);
        expect(
          `other code writes to the fields of ${before}`,
          text(value),
          before,
        );
      }
    },
  );
}
