// A harbour sends several kinds of `Signal` through several kinds of `Emitter`.
// An emitter can be on, or off, for a number of beats. `Lamp` is written for
// you. Write one more emitter and two signals, so that any signal works with
// any emitter. A signal does its work in `send()`.
//
// - `Horn` adds "blast 3" to its array `sounds` for `on(3)`, and "quiet 2" for
//   `off(2)`.
// - `Morse` sends a code such as ".-". A dot is on for 1 beat, and a dash is on
//   for 3. After each, the emitter is off for 1 beat.
// - `Countdown` from 3 is on for 3 beats, then for 2, and then for 1. After
//   each, the emitter is off for 2 beats. It can start from any number.

export interface Emitter {
  on(beats: number): void;
  off(beats: number): void;
}

export class Lamp implements Emitter {
  trace = '';

  on(beats: number): void {
    this.trace += '#'.repeat(beats);
  }

  off(beats: number): void {
    this.trace += '_'.repeat(beats);
  }
}

export class Horn implements Emitter {
  readonly sounds: string[] = [];

  on(_beats: number): void {
    // Your code goes here.
  }

  off(_beats: number): void {
    // Your code goes here.
  }
}

export abstract class Signal {
  constructor(protected readonly emitter: Emitter) {}
  abstract send(): void;
}

export class Morse extends Signal {
  constructor(
    emitter: Emitter,
    readonly code: string,
  ) {
    super(emitter);
  }

  send(): void {
    // Your code goes here.
  }
}

export class Countdown extends Signal {
  constructor(
    emitter: Emitter,
    readonly from: number,
  ) {
    super(emitter);
  }

  send(): void {
    // Your code goes here.
  }
}
