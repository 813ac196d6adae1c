export interface SafeState {
  readonly name: string;
  enter(safe: Safe, code: string): void;
  reset(safe: Safe): void;
}

export class Open implements SafeState {
  readonly name = 'open';

  enter(safe: Safe, code: string): void {
    safe.state = new Locked(code);
  }

  reset(): void {}
}

export class Locked implements SafeState {
  readonly name = 'locked';
  #mistakes = 0;

  constructor(readonly code: string) {}

  enter(safe: Safe, code: string): void {
    if (code === this.code) safe.state = new Open();
    else if (++this.#mistakes === 3) safe.state = new Blocked();
  }

  reset(): void {}
}

export class Blocked implements SafeState {
  readonly name = 'blocked';

  enter(): void {}

  reset(safe: Safe): void {
    safe.state = new Open();
  }
}

export class Safe {
  state: SafeState = new Open();

  enter(code: string): void {
    this.state.enter(this, code);
  }

  reset(): void {
    this.state.reset(this);
  }
}
