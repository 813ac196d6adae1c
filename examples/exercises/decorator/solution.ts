export interface Store {
  get(key: string): string | undefined;
  set(key: string, value: string): void;
}

export class PrefixedStore implements Store {
  constructor(
    readonly inner: Store,
    readonly prefix: string,
  ) {}

  get(key: string): string | undefined {
    return this.inner.get(this.prefix + key);
  }

  set(key: string, value: string): void {
    this.inner.set(this.prefix + key, value);
  }
}

export class LoggedStore implements Store {
  constructor(
    readonly inner: Store,
    readonly log: string[],
  ) {}

  get(key: string): string | undefined {
    this.log.push(`get ${key}`);
    return this.inner.get(key);
  }

  set(key: string, value: string): void {
    this.log.push(`set ${key}`);
    this.inner.set(key, value);
  }
}
