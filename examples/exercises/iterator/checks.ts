import { show, type Check } from '../check.js';
import { range } from '../inputs.js';
import type * as Solution from './solution.js';

const PLANS = [
  [['A1', 'A2']],
  [['A1'], ['B1', 'B2', 'B3'], ['C1', 'C2']],
  [[], ['B1']],
  [[], [], [], ['D1', 'D2'], [], [], ['G1'], [], []],
  [
    ['1', '2'],
    ['1', '2'],
  ],
  [[], []],
  [],
];

const copyOf = (rows: string[][]) => rows.map((row) => [...row]);

/** The seats from here on. It gives up on a cursor that never ends. */
function rest(cursor: Solution.Cursor): string[] {
  const seats = [];
  for (; cursor.valid() && seats.length < 20; cursor.next()) {
    seats.push(cursor.current());
  }
  return seats;
}

/** A cursor that no answer has seen, which starts at its end. */
class Tickets implements Solution.Cursor {
  position: number;
  lastRead = -1;

  constructor(readonly length: number) {
    this.position = length;
  }
  rewind() {
    this.position = 0;
  }
  valid() {
    return this.position < this.length;
  }
  current() {
    this.lastRead = Math.max(this.lastRead, this.position);
    return `T${this.position}`;
  }
  next() {
    this.position++;
  }
}

export default function checks(answer: typeof Solution, check: Check) {
  const { SeatCursor, take } = answer;

  check(
    'A SeatCursor goes through all seats, and passes over empty rows',
    'Empty rows may come first, last, or several in a row.',
    (expect) => {
      for (const rows of PLANS) {
        const cursor = new SeatCursor(copyOf(rows));
        cursor.rewind();
        expect(show(rows), rest(cursor), rows.flat());
      }
    },
  );

  check(
    'A new cursor is already on the first seat, and only next() moves it',
    'Nobody has called rewind() yet. Looking must not move the cursor.',
    (expect) => {
      for (const rows of PLANS) {
        const create = () => new SeatCursor(copyOf(rows));
        const [first, ...others] = rows.flat();
        expect(`valid() on ${show(rows)}`, create().valid(), Boolean(first));
        if (!first) continue;
        const cursor = create();
        expect(
          `current() twice on ${show(rows)}`,
          [cursor.current(), cursor.current()],
          [first, first],
        );
        const moved = create();
        moved.next();
        expect(`the rest of ${show(rows)} after next()`, rest(moved), others);
      }
    },
  );

  check(
    'rewind() takes a cursor back to the first seat',
    'The first seat need not be in the first row.',
    (expect) => {
      for (const rows of PLANS) {
        for (const steps of range(rows.flat().length + 1)) {
          const cursor = new SeatCursor(copyOf(rows));
          range(steps).forEach(() => cursor.next());
          cursor.rewind();
          expect(`${steps} steps on ${show(rows)}`, rest(cursor), rows.flat());
        }
      }
    },
  );

  check(
    'A SeatCursor does not change the rows',
    'A cursor keeps its own place, so that several can share the rows.',
    (expect) => {
      for (const plan of PLANS) {
        const rows = copyOf(plan);
        const [first, second] = [new SeatCursor(rows), new SeatCursor(rows)];
        rest(first);
        expect('the rows after a cursor went through them', rows, plan);
        expect('a second cursor on those rows', rest(second), plan.flat());
      }
    },
  );

  check(
    'take() rewinds any Cursor, and returns up to count elements',
    'The cursor may be anywhere, and may end before count is reached.',
    (expect) => {
      for (const length of [3, 1, 0, 12]) {
        const tickets = new Tickets(length);
        for (const count of [2, 1, 0, 3, 20]) {
          expect(
            `${count} from a used cursor over ${length} tickets`,
            take(tickets, count),
            range(Math.min(count, length)).map((i) => `T${i}`),
          );
        }
      }
    },
  );

  check(
    'take() reads no element after those that it returns',
    'Stop as soon as you have enough, before you look again.',
    (expect) => {
      for (const count of [2, 0, 7]) {
        const tickets = new Tickets(1000);
        take(tickets, count);
        const given = `taking ${count} of 1,000`;
        expect(`the elements read in ${given}`, tickets.lastRead + 1, count);
        expect(
          `does ${given} move further on?`,
          tickets.position > count + 1,
          false,
        );
      }
    },
  );
}
