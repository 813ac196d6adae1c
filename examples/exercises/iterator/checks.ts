import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { SeatCursor, take } = answer;

  check(
    'a new cursor on [[], ["B1"]] is asked valid(), then current() twice',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const cursor = new SeatCursor([[], ['B1']]);
        return [cursor.valid(), cursor.current(), cursor.current()];
      };
      expect('this case', await attempt(), [true, 'B1', 'B1']);
    },
  );

  check(
    'take up to 9 seats from [["A1", "A2"], [], [], ["D1"], []]',
    'Read the task again.',
    async (expect) => {
      const attempt = () =>
        take(new SeatCursor([['A1', 'A2'], [], [], ['D1'], []]), 9);
      expect('this case', await attempt(), ['A1', 'A2', 'D1']);
    },
  );

  check(
    'take 2 seats, then 1, from one cursor on [["A1"], ["B1", "B2"]]',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const cursor = new SeatCursor([['A1'], ['B1', 'B2']]);
        return [take(cursor, 2), take(cursor, 1)];
      };
      expect('this case', await attempt(), [['A1', 'B1'], ['A1']]);
    },
  );

  check(
    'two cursors share [["A1", "A2"]], and only the first moves on',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const rows = [['A1', 'A2']];
        const first = new SeatCursor(rows);
        const second = new SeatCursor(rows);
        first.next();
        return { first: first.current(), second: second.current(), rows };
      };
      expect('this case', await attempt(), {
        first: 'A2',
        second: 'A1',
        rows: [['A1', 'A2']],
      });
    },
  );

  check(
    'take 2 from another kind of cursor, which counts tickets from T1',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        let number = 50;
        let lastRead = 0;
        const tickets = {
          rewind: () => (number = 1),
          valid: () => number < 100,
          current() {
            lastRead = number;
            return `T${number}`;
          },
          next: () => number++,
        };
        const taken = take(tickets, 2);
        return { taken, lastRead: `T${lastRead}` };
      };
      expect('this case', await attempt(), {
        taken: ['T1', 'T2'],
        lastRead: 'T2',
      });
    },
  );
}
