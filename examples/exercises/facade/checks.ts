import type { Check } from '../check.js';
import type * as Solution from './solution.js';

/** The three systems, which note each call, and the answers that they give. */
function createSystems() {
  const state = {
    calls: [] as string[],
    isFree: true,
    canPay: true,
    code: '7391',
  };
  const noting =
    <T>(name: string, result: () => T) =>
    (...given: unknown[]) => {
      state.calls.push([name, ...given].join(' '));
      return result();
    };
  return Object.assign(state, {
    rooms: {
      reserve: noting('reserve', () => state.isFree),
      release: noting('release', () => {}),
    },
    accounts: {
      charge: noting('charge', () => state.canPay),
      refund: noting('refund', () => {}),
    },
    doors: {
      issueCode: noting('issueCode', () => state.code),
      revokeCode: noting('revokeCode', () => {}),
    },
  });
}

const REQUESTS = [
  ['Ana', 'B2'],
  ['Ben', 'C1'],
  ['Ana', 'D4'],
];

export default function checks(answer: typeof Solution, check: Check) {
  function setUp() {
    const systems = createSystems();
    const { rooms, accounts, doors } = systems;
    const bookings = new answer.Bookings(rooms, accounts, doors);
    function book(student: string, room: string) {
      const code = bookings.book(student, room);
      return { code, calls: systems.calls.splice(0) };
    }
    return { systems, bookings, book };
  }
  const booked = (student: string, room: string, code: string) => ({
    code,
    calls: [`reserve ${room}`, `charge ${student} 5`, `issueCode ${room}`],
  });

  check(
    'book() reserves, charges PRICE and returns a new code, in that order',
    'Each system is asked once, and the doors choose the code.',
    (expect) => {
      const { systems, book } = setUp();
      for (const [i, [student, room]] of REQUESTS.entries()) {
        systems.code = `0${i}42`;
        expect(
          `${student} books ${room}`,
          book(student, room),
          booked(student, room, systems.code),
        );
      }
    },
  );

  check(
    'If the room is taken, book() gives undefined and does nothing more',
    'The room belongs to someone else, so there is nothing to take back.',
    (expect) => {
      const { systems, book } = setUp();
      for (const [student, room] of REQUESTS) {
        systems.isFree = false;
        expect(`${student} asks for ${room}`, book(student, room), {
          code: undefined,
          calls: [`reserve ${room}`],
        });
        systems.isFree = true;
        expect(
          'the same, once the room is free',
          book(student, room),
          booked(student, room, '7391'),
        );
      }
    },
  );

  check(
    'If the charge fails, book() releases the room and gives undefined',
    'Take back the steps that succeeded, and only those.',
    (expect) => {
      const { systems, book } = setUp();
      for (const [student, room] of REQUESTS) {
        systems.canPay = false;
        expect(`${student} cannot pay for ${room}`, book(student, room), {
          code: undefined,
          calls: [`reserve ${room}`, `charge ${student} 5`, `release ${room}`],
        });
        systems.canPay = true;
        expect(
          'the same, with money',
          book(student, room),
          booked(student, room, '7391'),
        );
      }
    },
  );

  check(
    'cancel() revokes the code, refunds and releases, in that order',
    'It takes back the steps of that booking, from the last to the first.',
    (expect) => {
      const { systems, bookings, book } = setUp();
      for (const [student, room] of REQUESTS) book(student, room);
      for (const [student, room] of REQUESTS) {
        bookings.cancel(student, room);
        expect(
          `${student} cancels ${room}, one of three bookings`,
          systems.calls.splice(0),
          [`revokeCode ${room}`, `refund ${student} 5`, `release ${room}`],
        );
      }
      systems.code = '1200';
      expect(
        'Ana books B2 again',
        book('Ana', 'B2'),
        booked('Ana', 'B2', '1200'),
      );
    },
  );
}
