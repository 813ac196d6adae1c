import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  /** A facade over three systems that note each call. */
  function setUp({ isFree = true, canPay = true } = {}) {
    const calls: string[] = [];
    const noting =
      <T>(name: string, result: T) =>
      (...given: unknown[]) => {
        calls.push([name, ...given].join(' '));
        return result;
      };
    const bookings = new answer.Bookings(
      {
        reserve: noting('reserve', isFree),
        release: noting('release', undefined),
      },
      { charge: noting('charge', canPay), refund: noting('refund', undefined) },
      {
        issueCode: noting('issueCode', '7391'),
        revokeCode: noting('revokeCode', undefined),
      },
    );
    return { bookings, calls };
  }

  check(
    'Ana books the free room B2',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const { bookings, calls } = setUp();
        return { code: bookings.book('Ana', 'B2'), calls };
      };
      expect('this case', await attempt(), {
        code: '7391',
        calls: ['reserve B2', 'charge Ana 5', 'issueCode B2'],
      });
    },
  );

  check(
    'Ana tries to book B2, which is taken',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const { bookings, calls } = setUp({ isFree: false });
        return { code: bookings.book('Ana', 'B2'), calls };
      };
      expect('this case', await attempt(), {
        code: undefined,
        calls: ['reserve B2'],
      });
    },
  );

  check(
    'Ben tries to book C1, and cannot pay',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const { bookings, calls } = setUp({ canPay: false });
        return { code: bookings.book('Ben', 'C1'), calls };
      };
      expect('this case', await attempt(), {
        code: undefined,
        calls: ['reserve C1', 'charge Ben 5', 'release C1'],
      });
    },
  );

  check(
    'Ana cancels her booking of B2',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const { bookings, calls } = setUp();
        bookings.book('Ana', 'B2');
        calls.length = 0;
        bookings.cancel('Ana', 'B2');
        return calls;
      };
      expect('this case', await attempt(), [
        'revokeCode B2',
        'refund Ana 5',
        'release B2',
      ]);
    },
  );
}
