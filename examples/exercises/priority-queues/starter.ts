// An airline needs a standby list and a route finder. You may assume that no
// name joins the list while it is on it, and that no price is negative.
//
// - Standby.join(name, points) adds a passenger. next() removes and returns the
//   name with the most points, or returns undefined if nobody is waiting.
// - Passengers with equal points leave in the order in which they joined.
// - change(name, points) gives a waiting passenger new points, as if they had
//   only now joined. For anyone who is not waiting, it does nothing.
// - cheapestRoute(flights, from, to) returns the airports of a route with the
//   least total price, from first to last. From an airport to itself, that is
//   the one airport. If routes tie, any of them will do.
// - Flights go one way, and may form circles. If there is no route, it returns
//   undefined.
//
// You may import whatever you need from 'spl-ts'.

export class Standby {
  join(_name: string, _points: number): void {
    // Your code goes here.
  }

  change(_name: string, _points: number): void {
    // Your code goes here.
  }

  next(): string | undefined {
    return undefined; // Your code goes here.
  }
}

export interface Flight {
  from: string;
  to: string;
  price: number;
}

export function cheapestRoute(
  _flights: Flight[],
  _from: string,
  _to: string,
): string[] | undefined {
  return []; // Your code goes here.
}
