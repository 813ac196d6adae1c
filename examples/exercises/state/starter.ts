// A hotel safe has three modes. Safe is the context, and each mode has a class
// for you to fill in.
//
// - Safe.enter(code) and Safe.reset() pass the request to the current state. A
//   new safe is open.
// - When it is Open, entering a code locks the safe with that code. A reset
//   does nothing.
// - When it is Locked, the right code opens it, and the third wrong code since
//   it was locked blocks it. A reset does nothing.
// - When it is Blocked, every code is ignored. A reset opens it.

export interface SafeState {
  readonly name: string;
  enter(safe: Safe, code: string): void;
  reset(safe: Safe): void;
}

export class Open implements SafeState {
  readonly name = 'open';

  // Your code goes here.
  enter(_safe: Safe, _code: string): void {}
  reset(_safe: Safe): void {}
}

export class Locked implements SafeState {
  readonly name = 'locked';

  constructor(readonly code: string) {}

  // Your code goes here.
  enter(_safe: Safe, _code: string): void {}
  reset(_safe: Safe): void {}
}

export class Blocked implements SafeState {
  readonly name = 'blocked';

  // Your code goes here.
  enter(_safe: Safe, _code: string): void {}
  reset(_safe: Safe): void {}
}

export class Safe {
  state: SafeState = new Open();

  enter(_code: string): void {
    // Your code goes here.
  }

  reset(): void {
    // Your code goes here.
  }
}
