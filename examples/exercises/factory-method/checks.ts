import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { AirportCarPark, CarPark } = answer;

  check(
    'cars enter a CarPark at 9 and at 11, and both leave at 12',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const park = new CarPark();
        park.enter('A1', 9);
        park.enter('B2', 11);
        return [park.leave('A1', 12), park.leave('B2', 12)];
      };
      expect('this case', await attempt(), [6, 2]);
    },
  );

  check(
    'cars stay in an AirportCarPark for 1, 24 and 25 hours',
    'Read the task again.',
    async (expect) => {
      const attempt = () =>
        [1, 24, 25].map((hours) => {
          const park = new AirportCarPark();
          park.enter('A1', 5);
          return park.leave('A1', 5 + hours);
        });
      expect('this case', await attempt(), [20, 20, 40]);
    },
  );

  check(
    'a car enters and leaves a subclass whose tickets always cost 7',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const events: string[] = [];
        class FlatRate extends CarPark {
          protected override createTicket(hour: number) {
            events.push(`ticket made for hour ${hour}`);
            return { fee: () => 7 };
          }
        }
        const park = new FlatRate();
        park.enter('A1', 9);
        events.push('parked');
        events.push(`paid ${park.leave('A1', 12)}`);
        return events;
      };
      expect('this case', await attempt(), [
        'ticket made for hour 9',
        'parked',
        'paid 7',
      ]);
    },
  );

  check(
    'which of its three methods AirportCarPark overrides',
    'Read the task again.',
    async (expect) => {
      const attempt = () =>
        ['enter', 'leave', 'createTicket'].filter((name) =>
          Object.hasOwn(AirportCarPark.prototype, name),
        );
      expect('this case', await attempt(), ['createTicket']);
    },
  );
}
