import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Fraction } = answer;
  const text = ({ top, bottom }: Solution.Fraction) => `${top}/${bottom}`;

  check('6/8 is created', 'Read the task again.', async (expect) => {
    const attempt = () => text(new Fraction(6, 8));
    expect('this case', await attempt(), '3/4');
  });

  check('1/0 is created', 'Read the task again.', async (expect) => {
    const attempt = () => {
      try {
        return text(new Fraction(1, 0));
      } catch (error) {
        return `a ${(error as Error).name}`;
      }
    };
    expect('this case', await attempt(), 'a RangeError');
  });

  check(
    '2/6 is compared with 1/3, 1/6 and 2/3',
    'Read the task again.',
    async (expect) => {
      const attempt = () =>
        [new Fraction(1, 3), new Fraction(1, 6), new Fraction(2, 3)].map(
          (other) => new Fraction(2, 6).equals(other),
        );
      expect('this case', await attempt(), [true, false, false]);
    },
  );

  check(
    'a is 1/2 and b is 1/6, and the sum is a.plus(b)',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const [a, b] = [new Fraction(1, 2), new Fraction(1, 6)];
        const sum = a.plus(b);
        return { a: text(a), b: text(b), sum: text(sum) };
      };
      expect('this case', await attempt(), { a: '1/2', b: '1/6', sum: '2/3' });
    },
  );

  check(
    'other code tries to set the top and the bottom of 1/2',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const half = new Fraction(1, 2);
        Reflect.set(half, 'top', 5);
        Reflect.set(half, 'bottom', 7);
        return text(half);
      };
      expect('this case', await attempt(), '1/2');
    },
  );
}
