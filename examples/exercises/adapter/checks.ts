import { thrownBy, type Check } from '../check.js';
import { rounded } from '../helpers.js';
import type * as Solution from './solution.js';

/** A courier whose answers a check can set. */
class Courier implements Solution.OldCourier {
  cents = 100;
  asked: unknown[] = [];
  codes: Record<string, 0 | 1 | 2> = {};

  rate(country: string, grams: number) {
    this.asked = [country, grams];
    return this.cents;
  }
  track(id: string) {
    return this.codes[id];
  }
}

export default function checks(answer: typeof Solution, check: Check) {
  function setUp() {
    const courier = new Courier();
    return { courier, carrier: new answer.CourierAdapter(courier) };
  }

  check(
    'price() asks rate() for the country and the nearest whole grams',
    "Compare the order and the units of the two methods' arguments.",
    (expect) => {
      const { courier, carrier } = setUp();
      for (const [kg, country, grams] of [
        [2, 'FR', 2000],
        [1.2346, 'FR', 1235],
        [1.2344, 'DE', 1234],
        [0.0506, 'JP', 51],
        [31.5, 'US', 31500],
      ] as const) {
        carrier.price(kg, country);
        expect(`price(${kg}, "${country}")`, courier.asked, [country, grams]);
      }
    },
  );

  check(
    'price() gives euros, though the courier answers in cents',
    'No cent may be lost, and a rate of 0 is a rate like any other.',
    (expect) => {
      const { courier, carrier } = setUp();
      for (const cents of [850, 1999, 1, 0, 123400]) {
        courier.cents = cents;
        const euros = rounded(carrier.price(2, 'FR'));
        expect(`a rate of ${cents}`, euros, cents / 100);
      }
    },
  );

  check(
    'If the rate is -1, price() throws an Error that names the country',
    "Look at the courier's answer before you convert it.",
    (expect) => {
      const { courier, carrier } = setUp();
      courier.cents = -1;
      for (const country of ['NZ', 'AQ', 'Peru']) {
        const error = thrownBy(() => carrier.price(2, country));
        const given = `price(2, "${country}")`;
        expect(`does ${given} throw an Error?`, error instanceof Error, true);
        const { message } = error as Error;
        expect(
          `is ${country} in "${message}"?`,
          message.includes(country),
          true,
        );
      }
    },
  );

  check(
    'status() gives "waiting", "moving" or "delivered" for 0, 1 or 2',
    'Ask the courier about that parcel each time, since parcels move.',
    (expect) => {
      const { courier, carrier } = setUp();
      const statuses = () => ['a', 'b', 'c'].map((id) => carrier.status(id));
      courier.codes = { a: 2, b: 0, c: 1 };
      expect('parcels at 2, 0 and 1', statuses(), [
        'delivered',
        'waiting',
        'moving',
      ]);
      courier.codes = { a: 2, b: 1, c: 2 };
      expect('the same parcels, later at 2, 1 and 2', statuses(), [
        'delivered',
        'moving',
        'delivered',
      ]);
    },
  );

  check(
    'A CourierAdapter adapts the courier that it was given',
    'A shop may use several couriers at once.',
    (expect) => {
      const [cheap, dear] = [setUp(), setUp()];
      dear.courier.cents = 900;
      expect(
        'two adapters, of couriers that ask 100 and 900 cents',
        [cheap, dear].map(({ carrier }) => rounded(carrier.price(1, 'FR'))),
        [1, 9],
      );
    },
  );
}
