import { show, type Check } from '../check.js';
import type * as Solution from './solution.js';

type Parcel = Solution.Parcel;

/** A parcel that is not fragile may say so, or say nothing. */
const inFull = ({ grams, km, fragile = false }: Parcel) => ({
  grams,
  km,
  fragile,
});

/** A handler that no answer has seen, which notes each parcel that it gets. */
class Van implements Solution.Handler {
  parcels: Parcel[] = [];

  constructor(readonly carrier?: string) {}

  ship(parcel: Parcel) {
    this.parcels.push(inFull(parcel));
    return this.carrier;
  }
}

export default function checks(answer: typeof Solution, check: Check) {
  const { Bicycle, Letter, Padding } = answer;

  function outcome(
    Handler: new (next: Van) => Solution.Handler,
    parcel: Parcel,
  ) {
    const van = new Van('van');
    const carrier = new Handler(van).ship({ ...parcel });
    return { carrier, passedOn: van.parcels };
  }
  const taken = (carrier: string) => ({ carrier, passedOn: [] });
  const passed = (parcel: Parcel) => ({
    carrier: 'van',
    passedOn: [inFull(parcel)],
  });

  check(
    'Letter takes a parcel of up to 500 grams, and passes on any other',
    '"Up to" includes the limit. The next handler\'s answer is the answer.',
    (expect) => {
      for (const grams of [1, 499, 500, 501, 9000]) {
        for (const parcel of [
          { grams, km: 2 },
          { grams, km: 900, fragile: true },
        ]) {
          expect(
            `${show(parcel)}, with a van next`,
            outcome(Letter, parcel),
            grams <= 500 ? taken('letter') : passed(parcel),
          );
        }
      }
    },
  );

  check(
    'Bicycle takes a parcel for up to 10 km, and passes on any other',
    '"Up to" includes the limit, and only the distance matters here.',
    (expect) => {
      for (const km of [0, 9, 10, 10.5, 11, 900]) {
        for (const parcel of [
          { grams: 5, km },
          { grams: 9000, km, fragile: true },
        ]) {
          expect(
            `${show(parcel)}, with a van next`,
            outcome(Bicycle, parcel),
            km <= 10 ? taken('bicycle') : passed(parcel),
          );
        }
      }
    },
  );

  check(
    'Padding passes every parcel on, 200 grams heavier if it is fragile',
    'A copy differs from its original in the weight alone.',
    (expect) => {
      for (const grams of [100, 900]) {
        const fragile = { grams, km: 7, fragile: true };
        const padded = { ...fragile, grams: grams + 200 };
        expect(show(fragile), outcome(Padding, fragile), passed(padded));
        for (const plain of [
          { grams, km: 50 },
          { grams, km: 3, fragile: false },
        ]) {
          expect(show(plain), outcome(Padding, plain), passed(plain));
        }
      }
    },
  );

  check(
    'Padding leaves the original parcel as it was',
    'A second name for an object is not a copy of it.',
    (expect) => {
      for (const grams of [100, 900]) {
        const parcel = { grams, km: 50, fragile: true };
        const meanwhile: number[] = [];
        new Padding({ ship: () => void meanwhile.push(parcel.grams) }).ship(
          parcel,
        );
        expect('the original afterwards', parcel, {
          grams,
          km: 50,
          fragile: true,
        });
        expect('its weight while the next handler runs', meanwhile, [grams]);
      }
    },
  );

  check(
    'ship() gives undefined if no handler takes the parcel',
    'Any handler may be the last of its chain.',
    (expect) => {
      for (const [name, Handler] of Object.entries({
        Letter,
        Bicycle,
        Padding,
      })) {
        for (const fragile of [false, true]) {
          const parcel = { grams: 900, km: 50, fragile };
          const given = `${name} gets ${show(parcel)}`;
          expect(
            `${given}, and has no next`,
            new Handler().ship(parcel),
            undefined,
          );
          expect(
            `${given}, and its next declines`,
            new Handler(new Van()).ship(parcel),
            undefined,
          );
        }
      }
    },
  );

  check(
    'Handlers can be chained in any order',
    'A handler knows its own rule and its next, and nothing more.',
    (expect) => {
      const both = () => new Letter(new Bicycle());
      for (const [names, chain, grams, carrier] of [
        ['Letter, Bicycle', both(), 100, 'letter'],
        ['Bicycle, Letter', new Bicycle(new Letter()), 100, 'bicycle'],
        ['Padding, Letter, Bicycle', new Padding(both()), 300, 'letter'],
        ['Padding, Letter, Bicycle', new Padding(both()), 301, 'bicycle'],
        [
          'Padding twice, Letter, Bicycle',
          new Padding(new Padding(both())),
          101,
          'bicycle',
        ],
      ] as const) {
        const parcel = { grams, km: 2, fragile: true };
        expect(`${names}: ${show(parcel)}`, chain.ship(parcel), carrier);
        expect('the same once more', chain.ship(parcel), carrier);
      }
    },
  );
}
