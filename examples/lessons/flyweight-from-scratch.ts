interface Stop {
  readonly name: string;
  readonly minutes: number; // After the start of a trip.
}

class Route {
  readonly stops: readonly Stop[];

  constructor(text: string) {
    this.stops = text.split(',').map((part) => {
      const [name, minutes] = part.split('+');
      return { name, minutes: Number(minutes) };
    });
  }

  // A route does not know when a trip starts, so the caller tells it.
  timeAt(name: string, start: number): string {
    const stop = this.stops.find((stop) => stop.name === name);
    if (!stop) throw new Error(`This route does not stop at ${name}`);
    const time = start + stop.minutes;
    return `${Math.floor(time / 60)}:${String(time % 60).padStart(2, '0')}`;
  }
}

class Routes {
  #known = new Map<string, Route>();

  get(text: string): Route {
    const route = this.#known.get(text) ?? new Route(text);
    this.#known.set(text, route);
    return route;
  }
}

class Trip {
  constructor(
    readonly start: number,
    readonly route: Route,
  ) {}

  timeAt(stop: string): string {
    return this.route.timeAt(stop, this.start);
  }
}

// A bus leaves in each direction every ten minutes, from 6:00.
const routes = new Routes();
const trips: Trip[] = [];
for (let start = 360; start < 1360; start += 10) {
  trips.push(new Trip(start, routes.get('Station+0,Market+4,Hospital+11')));
  trips.push(new Trip(start, routes.get('Hospital+0,Market+7,Station+11')));
}

// A Set holds each object once, so it counts the distinct ones.
const stops = trips.flatMap((trip) => trip.route.stops);
console.log(`${trips.length} trips make ${stops.length} stops`);
console.log(`objects for those stops: ${new Set(stops).size}`);

const [first, , third] = trips;
console.log(`two trips share a route: ${first.route === third.route}`);
console.log(`at Market: ${first.timeAt('Market')}, ${third.timeAt('Market')}`);

export {};
