import type { Check } from '../check.js';
import { haveSameCode } from '../helpers.js';
import type * as Solution from './solution.js';

/** Hours at the airport, and what they cost. */
const STAYS = [
  [1, 20],
  [23, 20],
  [24, 20],
  [25, 40],
  [48, 40],
  [49, 60],
  [240, 200],
];

export default function checks(answer: typeof Solution, check: Check) {
  const { AirportCarPark, CarPark } = answer;

  check(
    'leave() returns the fee of the ticket that enter() kept for that car',
    'Many cars are inside at once, and they leave in any order.',
    (expect) => {
      const park = new CarPark();
      park.enter('A1', 0);
      park.enter('B2', 9);
      park.enter('C3', 11);
      expect('the second of three cars, 9 to 12', park.leave('B2', 12), 6);
      expect('the first, from 0 to 30', park.leave('A1', 30), 60);
      park.enter('B2', 31);
      expect('the third, from 11 to 32', park.leave('C3', 32), 42);
      expect('the second again, 31 to 33', park.leave('B2', 33), 4);
    },
  );

  check(
    'Each car park keeps its own tickets',
    'Does the place where the tickets are kept belong to one object?',
    (expect) => {
      const parks = [new CarPark(), new CarPark(), new CarPark()];
      parks.forEach((park, hour) => park.enter('A1', hour));
      expect(
        'the plate A1 enters three parks at 0, 1 and 2, and leaves at 5',
        parks.map((park) => park.leave('A1', 5)),
        [10, 8, 6],
      );
    },
  );

  check(
    'enter() creates the ticket with createTicket()',
    'CarPark must not know which class of ticket it has, or its price.',
    (expect) => {
      const created: number[] = [];
      // An assignment overrides a method and an arrow field alike.
      const park = Object.assign(new CarPark() as object, {
        createTicket(hour: number) {
          created.push(hour);
          return { fee: (leftAt: number) => 100 * hour + leftAt };
        },
      }) as object as Solution.CarPark;
      park.enter('A1', 9);
      park.enter('B2', 11);
      expect('the hours given to another createTicket()', created, [9, 11]);
      expect(
        'its tickets cost 100 × entry + leaving, and the cars leave at 12',
        [park.leave('A1', 12), park.leave('B2', 12)],
        [912, 1112],
      );
      expect('the tickets created by then', created, [9, 11]);
    },
  );

  check(
    'AirportCarPark charges 20 for each 24 hours that have begun',
    'Periods count from the hour of entry. Try exactly 24 hours by hand.',
    (expect) => {
      const park = new AirportCarPark();
      for (const entry of [5, 0, 47]) {
        for (const [hours] of STAYS) park.enter(`A${hours}`, entry);
        for (const [hours, fee] of STAYS) {
          expect(
            `${hours} hours, from hour ${entry}`,
            park.leave(`A${hours}`, entry + hours),
            fee,
          );
        }
      }
    },
  );

  check(
    'AirportCarPark has its own tickets, and inherits enter and leave',
    'One step differs between the car parks. Which method is that step?',
    (expect) => {
      const [park, airport] = [new CarPark(), new AirportCarPark()];
      for (const name of ['enter', 'leave'] as const) {
        expect(
          `is ${name}() inherited?`,
          haveSameCode(park, airport, name),
          true,
        );
      }
      for (const [hours, fee] of STAYS) {
        const ticket = airport['createTicket'](5);
        expect(
          `its createTicket(5).fee(${5 + hours})`,
          ticket.fee(5 + hours),
          fee,
        );
      }
    },
  );
}
