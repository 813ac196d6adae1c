import { drain, SplPriorityQueue } from 'spl-ts';

export class Standby {
  readonly #waiting = new SplPriorityQueue<string>({ stable: true });

  join(name: string, points: number): void {
    this.#waiting.insert(name, points);
  }

  change(name: string, points: number): void {
    this.#waiting.setPriority(name, points);
  }

  next(): string | undefined {
    return this.#waiting.isEmpty() ? undefined : this.#waiting.extract();
  }
}

export interface Flight {
  from: string;
  to: string;
  price: number;
}

export function cheapestRoute(
  flights: Flight[],
  from: string,
  to: string,
): string[] | undefined {
  const best = new Map([[from, { price: 0, route: [from] }]]);
  const waiting = new SplPriorityQueue<string>({ lowestFirst: true });
  waiting.insert(from, 0);
  for (const airport of drain(waiting)) {
    const here = best.get(airport)!;
    if (airport === to) return here.route;
    for (const flight of flights) {
      if (flight.from !== airport) continue;
      const price = here.price + flight.price;
      if (price >= (best.get(flight.to)?.price ?? Infinity)) continue;
      best.set(flight.to, { price, route: [...here.route, flight.to] });
      if (waiting.has(flight.to)) waiting.setPriority(flight.to, price);
      else waiting.insert(flight.to, price);
    }
  }
  return undefined;
}
