// Write two decorators for a Store. Each wraps any Store, even the other.
//
// - PrefixedStore puts a prefix before every key, so that two parts of a
//   program can share one store.
// - LoggedStore adds "get KEY" or "set KEY" to a log, and then passes the call
//   on.

export interface Store {
  get(key: string): string | undefined;
  set(key: string, value: string): void;
}

export class PrefixedStore implements Store {
  constructor(
    readonly inner: Store,
    readonly prefix: string,
  ) {}

  get(_key: string): string | undefined {
    return undefined; // Your code goes here.
  }

  set(_key: string, _value: string): void {
    // Your code goes here.
  }
}

export class LoggedStore implements Store {
  constructor(
    readonly inner: Store,
    readonly log: string[],
  ) {}

  get(_key: string): string | undefined {
    return undefined; // Your code goes here.
  }

  set(_key: string, _value: string): void {
    // Your code goes here.
  }
}
