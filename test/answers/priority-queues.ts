import { rewrite, right, wrong } from '../support/answers.js';

/** A list that is an array, sorted for each `next`. */
const withArray = (change) =>
  rewrite(`class Standby {
    line = [];
    join = (name, points) => { this.line.push({ name, points }); };
    change(name, points) {
      const index = this.line.findIndex((one) => one.name === name);
      if (index >= 0) { ${change} }
    }
    next = () => this.line.sort((a, b) => b.points - a.points).shift()?.name;
  }`);

export default [
  right('a sorted array', withArray('this.line.splice(index, 1); this.join(name, points);')),
  right(
    'tickets of its own',
    ['<string>({ stable: true });', '(); ticket = 0;'],
    ['insert(name, points)', 'insert(name, [points, --this.ticket])'],
    [
      'this.#waiting.setPriority(name, points)',
      'if (this.#waiting.remove(name)) this.join(name, points)',
    ],
  ),
  right(
    'queues whole routes, and skips stale ones',
    rewrite(`function cheapestRoute(flights, from, to) {
      const done = new Set();
      const waiting = new SplPriorityQueue();
      waiting.insert([0, [from]], 0);
      while (!waiting.isEmpty()) {
        const [cost, route] = waiting.extract();
        const last = route.at(-1);
        if (last === to) return route;
        if (done.has(last)) continue;
        done.add(last);
        for (const f of flights.filter((f) => f.from === last)) {
          waiting.insert([cost + f.price, [...route, f.to]], -cost - f.price);
        }
      }
    }`),
  ),
  wrong('fewest points first', 'most points', ['stable: true', 'stable: true, lowestFirst: true']),
  wrong('throws when empty', 'most points', ['this.#waiting.isEmpty() ? undefined : ', '']),
  wrong('is not stable', 'equal points', ['{ stable: true }', '']),
  wrong('leaves the old entry in', 'new points', ['setPriority(name', 'insert(name']),
  wrong(
    'keeps the old place in a tie',
    'new points',
    withArray('this.line[index].points = points;'),
  ),
  wrong('adds a stranger', 'not waiting', [
    'this.#waiting.setPriority(name, points)',
    'this.#waiting.remove(name); this.join(name, points)',
  ]),
  wrong('dearest first', 'least price', ['{ lowestFirst: true }', '']),
  wrong('keeps the first price found', 'least price', [
    /if \(price >= .*/,
    'if (best.has(flight.to)) continue;',
  ]),
  wrong('never changes a priority', 'least price', ['waiting.setPriority(flight.to, price)', '']),
  wrong('ranks by the last flight', 'least price', ['here.price + flight.price', 'flight.price']),
  wrong('an empty route to itself', 'to itself', [
    'const best',
    'if (from === to) return []; const best',
  ]),
  wrong('flies both ways', 'one way', [
    'of flights',
    'of flights.flatMap((f) => [f, { ...f, from: f.to, to: f.from }])',
  ]),
  wrong(
    'takes 0 points for absence',
    'new points',
    [
      'join(name: string, points: number): void {',
      'had = new Map(); join(name, points) { this.had.set(name, points);',
    ],
    ['this.#waiting.setPriority(name', 'if (this.had.get(name)) this.#waiting.setPriority(name'],
  ),
  wrong('loses negative points', 'most points', [
    'this.#waiting.insert',
    'if (points >= 0) this.#waiting.insert',
  ]),
];
