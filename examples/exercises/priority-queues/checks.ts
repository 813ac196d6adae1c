import { show, type Check, type Expect } from '../check.js';
import { dice, range, shuffled } from '../inputs.js';
import type * as Solution from './solution.js';

type Call = ['join' | 'change', name: string, points: number] | ['next'];

const NEXT: Call = ['next'];
const joins = (points: number[]) =>
  points.map((score, i): Call => ['join', `p${i}`, score]);

/** Each is written as "AB3", for a flight from A to B that costs 3. */
const flightsIn = (text: string): Solution.Flight[] =>
  Array.from(text.matchAll(/(\w)(\w)(\d+)/g), ([, from, to, price]) => ({
    from,
    to,
    price: Number(price),
  }));

function randomFlights(size: number): string {
  const roll = dice(size);
  const airport = () => String.fromCharCode(65 + roll(size));
  return range(3 * size)
    .map(() => `${airport()}${airport()}${roll(30)}`)
    .join(' ');
}

const NETWORKS = [
  'AB5',
  'AC9 AB2 BC3',
  'AB1 BC20 AC12',
  'AB7 AB2 AB4 BC0 CA1 DA1',
  'AB20 AC1 AD10 CB1 BD1 DE1',
  ...[5, 8, 12, 16].map(randomFlights),
];

/** The slow way to find the least prices: try every flight many times. */
function pricesFrom(start: string, flights: Solution.Flight[]) {
  const prices: Record<string, number> = { [start]: 0 };
  for (const { from, to, price } of flights.flatMap(() => flights)) {
    const total = prices[from] + price;
    if (total < (prices[to] ?? Infinity)) prices[to] = total;
  }
  return prices;
}

const TRIPS = NETWORKS.flatMap((network) => {
  const flights = flightsIn(network);
  const listed = flights.map(({ from, to, price }) => `${from}→${to} ${price}`);
  const airports = [...new Set(network.match(/[A-Z]/g)), 'Z'];
  return airports.flatMap((from) => {
    const prices = pricesFrom(from, flights);
    return airports.map((to) => ({
      given: `from ${from} to ${to}, with the flights ${listed.join(', ')}`,
      price: prices[to] as number | undefined,
      network,
      from,
      to,
    }));
  });
});

/** What a route costs, which is Infinity if a flight is missing. */
function priceOf(route: string[], network: string) {
  const flights = flightsIn(network);
  return route.slice(1).reduce((total, stop, i) => {
    const legs = flights.filter((f) => f.from === route[i] && f.to === stop);
    return total + Math.min(...legs.map(({ price }) => price));
  }, 0);
}

export default function checks(answer: typeof Solution, check: Check) {
  const { cheapestRoute, Standby } = answer;

  /** Makes the calls, empties the list, and compares with a plain array. */
  function play(expect: Expect, calls: Call[]) {
    const standby = new Standby();
    let line: { name: string; points: number }[] = [];
    const made: string[] = [];
    for (const call of [...calls, ...calls.map(() => NEXT), NEXT]) {
      made.push(`${call[0]}(${call.slice(1).join(', ')})`);
      const given = made.join(' ');
      if (call[0] === 'next') {
        line.sort((a, b) => b.points - a.points);
        expect.of(given, () => standby.next(), line.shift()?.name);
        continue;
      }
      const [method, name, points] = call;
      expect.of(given, () => void standby[method](name, points), undefined);
      const others = line.filter((one) => one.name !== name);
      if (method === 'join' || others.length < line.length) {
        line = [...others, { name, points }];
      }
    }
  }

  check(
    'next() removes the name with the most points, or returns undefined',
    'Which end does your queue serve first, and what if it is empty?',
    (expect) => {
      for (const size of [0, 1, 3, 12]) play(expect, joins(shuffled(size)));
      play(expect, joins([-3, 0, -1, 2.5]));
      play(expect, [...joins([5, 20, 1]), NEXT, ['join', 'p1', 3]]);
      new Standby().join('p0', 1);
      expect(
        'a new list, after p0 joined another',
        new Standby().next(),
        undefined,
      );
    },
  );

  check(
    'Passengers with equal points leave in the order in which they joined',
    'A heap does not remember who came first, unless something records it.',
    (expect) => {
      for (const size of [2, 4, 13]) {
        play(expect, joins(range(size).map(() => 1)));
        play(expect, joins(range(size).map((i) => i % 3)));
      }
      const late: Call = ['join', 'late', 1];
      play(expect, [...joins([1, 1, 1, 1]), NEXT, NEXT, late]);
    },
  );

  check(
    'change() gives new points, as if the passenger had only now joined',
    'Points may go down, or stay the same. What becomes of the old place?',
    (expect) => {
      for (const points of [
        [2, 1],
        [0, 1],
        [1, 2, 2, 3],
        [2, 1, 3, 1, 2, 3, 2],
      ]) {
        for (const i of range(points.length)) {
          for (const score of range(5)) {
            play(expect, [...joins(points), ['change', `p${i}`, score]]);
          }
        }
      }
      const changes = [9, 1, 9].map((score): Call => ['change', 'p0', score]);
      play(expect, [...joins([1, 9, 5]), ...changes, ['join', 'late', 9]]);
    },
  );

  check(
    'change() does nothing for anyone who is not waiting',
    'Some have never joined, and some have left already.',
    (expect) => {
      for (const points of [[], [3], [3, 1, 2]]) {
        play(expect, [...joins(points), ['change', 'stranger', 9]]);
        play(expect, [...joins(points), NEXT, ['change', 'p0', 9]]);
      }
    },
  );

  check(
    'cheapestRoute returns the airports of a route with the least price',
    'When is a price final? What must change when a cheaper way turns up?',
    (expect) => {
      for (const { given, price, network, from, to } of TRIPS) {
        if (price === undefined || from === to) continue;
        const route = cheapestRoute(flightsIn(network), from, to) ?? [];
        expect(
          `${given}; your route is ${show(route)}`,
          { from: route[0], to: route.at(-1), price: priceOf(route, network) },
          { from, to, price },
        );
      }
    },
  );

  check(
    'The route from an airport to itself is that one airport',
    'No flight is needed for it.',
    (expect) => {
      for (const { given, network, from, to } of TRIPS) {
        if (from !== to) continue;
        expect.of(given, () => cheapestRoute(flightsIn(network), from, to), [
          from,
        ]);
      }
    },
  );

  check(
    'Flights go one way, and with no route the result is undefined',
    'What is left to return when the queue runs out?',
    (expect) => {
      expect.of(
        'no flights at all',
        () => cheapestRoute([], 'A', 'B'),
        undefined,
      );
      for (const { given, price, network, from, to } of TRIPS) {
        if (price !== undefined) continue;
        expect.of(
          given,
          () => cheapestRoute(flightsIn(network), from, to),
          undefined,
        );
      }
    },
  );
}
