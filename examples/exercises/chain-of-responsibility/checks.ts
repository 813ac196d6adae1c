import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Bicycle, Letter, Padding } = answer;

  check(
    'Letter, then Bicycle, get 500 g for 90 km, 501 g for 10 km and for 11 km',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const chain = new Letter(new Bicycle());
        return [
          chain.ship({ grams: 500, km: 90 }),
          chain.ship({ grams: 501, km: 10 }),
          chain.ship({ grams: 501, km: 11 }),
        ];
      };
      expect('this case', await attempt(), ['letter', 'bicycle', undefined]);
    },
  );

  check(
    '100 g for 2 km goes to Letter then Bicycle, and to Bicycle then Letter',
    'Read the task again.',
    async (expect) => {
      const attempt = () =>
        [new Letter(new Bicycle()), new Bicycle(new Letter())].map((chain) =>
          chain.ship({ grams: 100, km: 2 }),
        );
      expect('this case', await attempt(), ['letter', 'bicycle']);
    },
  );

  check(
    'Padding, Letter and Bicycle get 400 g for 2 km, plain and then fragile',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const chain = new Padding(new Letter(new Bicycle()));
        return [false, true].map((fragile) =>
          chain.ship({ grams: 400, km: 2, fragile }),
        );
      };
      expect('this case', await attempt(), ['letter', 'bicycle']);
    },
  );

  check(
    'a new handler, a van, ends the chain, and 900 fragile grams go 50 km',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const van = { ship: ({ grams }: Solution.Parcel) => `van, ${grams} g` };
        const parcel = { grams: 900, km: 50, fragile: true };
        const carrier = new Padding(new Letter(new Bicycle(van))).ship(parcel);
        return { carrier, originalGrams: parcel.grams };
      };
      expect('this case', await attempt(), {
        carrier: 'van, 1100 g',
        originalGrams: 900,
      });
    },
  );
}
