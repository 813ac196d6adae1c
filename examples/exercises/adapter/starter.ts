// A shop's checkout works with any `Carrier`. A courier supplies an
// `OldCourier`, which does the same jobs in other terms. You can change neither
// interface. Write `CourierAdapter`, which makes any `OldCourier` a `Carrier`.
//
// - `price(kg, country)` gives euros. The courier's `rate(country, grams)`
//   wants whole grams, so round to the nearest, and it answers in cents.
// - If `rate` gives -1, the courier does not go there. `price` then throws an
//   `Error` whose message names the country, such as "No delivery to AQ".
// - `status(id)` gives "waiting", "moving" or "delivered". The courier's
//   `track(id)` gives 0, 1 or 2 for those.

export type Status = 'waiting' | 'moving' | 'delivered';

export interface Carrier {
  price(kg: number, country: string): number;
  status(id: string): Status;
}

export interface OldCourier {
  rate(country: string, grams: number): number;
  track(id: string): 0 | 1 | 2;
}

export class CourierAdapter implements Carrier {
  constructor(readonly courier: OldCourier) {}

  price(_kg: number, _country: string): number {
    return 0; // Your code goes here.
  }

  status(_id: string): Status {
    return 'waiting'; // Your code goes here.
  }
}
