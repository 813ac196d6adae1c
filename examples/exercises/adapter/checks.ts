import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const adapt = (methods: Partial<Solution.OldCourier>) =>
    new answer.CourierAdapter({ rate: () => 0, track: () => 0, ...methods });

  check(
    'price(1.2346, "FR") asks the courier for rate("FR", 1235)',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        let asked: unknown[] = [];
        const rate = (...given: unknown[]) => {
          asked = given;
          return 0;
        };
        adapt({ rate }).price(1.2346, 'FR');
        return asked;
      };
      expect('this case', await attempt(), ['FR', 1235]);
    },
  );

  check(
    'when the rate is 850 cents, price() gives euros',
    'Read the task again.',
    async (expect) => {
      const attempt = () => adapt({ rate: () => 850 }).price(2, 'FR');
      expect('this case', await attempt(), 8.5);
    },
  );

  check(
    'when the rate is -1, price(2, "NZ") throws',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        try {
          return adapt({ rate: () => -1 }).price(2, 'NZ');
        } catch (error) {
          return String(error);
        }
      };
      expect('this case', await attempt(), 'Error: No delivery to NZ');
    },
  );

  check(
    'status() of three parcels that the courier tracks as 2, 0 and 1',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const codes: Record<string, 0 | 1 | 2> = { a: 2, b: 0, c: 1 };
        const carrier = adapt({ track: (id) => codes[id] });
        return ['a', 'b', 'c'].map((id) => carrier.status(id));
      };
      expect('this case', await attempt(), ['delivered', 'waiting', 'moving']);
    },
  );
}
