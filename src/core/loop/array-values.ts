/** What a loop reads once it is over, so that it stays over if its array grows. */
const NONE: never[] = [];

/**
 * A loop over the values of an array. It behaves as a `Loop` over an `ArrayCursor` does, but shares
 * no code with other loops, so the engine can inline it whatever else the program loops over.
 */
class ArrayValues<V> {
  #items: readonly V[];
  #index = 0;

  constructor(items: readonly V[]) {
    this.#items = items;
  }

  next(): { value: V | undefined; done: boolean } {
    const index = this.#index++;
    const done = index >= this.#items.length;
    let value;
    if (done) this.#items = NONE;
    else value = this.#items[index];
    // With a single result literal, the engine can do without allocating it.
    return { value, done };
  }

  return(value?: unknown): IteratorReturnResult<unknown> {
    this.#items = NONE;
    return { value, done: true };
  }

  throw(error: unknown): never {
    this.#items = NONE;
    throw error;
  }

  /** Like a generator's tag, it keeps Vue from wrapping this in a proxy. */
  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }
}

// As for `Loop`, this brings `[Symbol.iterator]()` and the runtime's iterator helpers.
Object.setPrototypeOf(
  ArrayValues.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([].keys())),
);

/** Loops over an array's values. Unlike the array's own iterator, it ends when it is closed. */
export function arrayValues<V>(items: readonly V[]): IteratorObject<V, undefined> {
  return new ArrayValues(items) as object as IteratorObject<V, undefined>;
}
