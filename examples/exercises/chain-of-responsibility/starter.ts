// A shop chooses how to send a parcel. Each handler's ship(parcel) returns the
// name of a carrier, or undefined if no handler from there on takes the
// parcel. next may be any Handler, or may be missing.
//
// - Letter returns "letter" for a parcel of up to 500 grams, and passes on any
//   other.
// - Bicycle returns "bicycle" for a parcel that goes up to 10 km, and passes
//   on any other.
// - Padding passes every parcel on, and returns the answer that it gets. For a
//   fragile one, it passes on a copy that is 200 grams heavier, and leaves the
//   original as it was.

export interface Parcel {
  grams: number;
  km: number;
  fragile?: boolean;
}

export interface Handler {
  ship(parcel: Parcel): string | undefined;
}

export class Letter implements Handler {
  constructor(readonly next?: Handler) {}

  ship(_parcel: Parcel): string | undefined {
    return undefined; // Your code goes here.
  }
}

export class Bicycle implements Handler {
  constructor(readonly next?: Handler) {}

  ship(_parcel: Parcel): string | undefined {
    return undefined; // Your code goes here.
  }
}

export class Padding implements Handler {
  constructor(readonly next?: Handler) {}

  ship(_parcel: Parcel): string | undefined {
    return undefined; // Your code goes here.
  }
}
