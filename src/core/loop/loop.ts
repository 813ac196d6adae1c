import { afterClosing } from './close.js';
import { Slot, type Cursor } from './cursor.js';

/**
 * The Adapter from a cursor to a JS iterator: what a `for...of` holds. It gives what its slot wants,
 * and closes the cursor however the loop ends. A generator would be shorter, and half as fast.
 */
class Loop<V, K> {
  #cursor: Cursor<V, K> | undefined;
  #hasBegun = false;
  readonly #slot: Slot<V, K>;

  constructor(cursor: Cursor<V, K>, slot: Slot<V, K>) {
    this.#cursor = cursor;
    this.#slot = slot;
  }

  next(): { value: unknown; done: boolean } {
    const cursor = this.#cursor;
    const slot = this.#slot;
    let done = true;
    try {
      if (cursor) done = !(this.#hasBegun ? cursor.step(slot) : this.#begin(cursor));
    } catch (error) {
      this.throw(error);
    }
    if (done) this.return();
    // With a single result literal, the engine can do without allocating it.
    return { value: done ? undefined : wantedFrom(slot), done };
  }

  return(value?: unknown): IteratorReturnResult<unknown> {
    const cursor = this.#cursor;
    this.#cursor = undefined;
    cursor?.close();
    cursor?.afterLoop?.();
    return { value, done: true };
  }

  throw(error: unknown): never {
    throw afterClosing(() => this.return(), error);
  }

  /** Like a generator's tag, it keeps Vue from wrapping this in a proxy. */
  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }

  #begin(cursor: Cursor<V, K>): boolean {
    this.#hasBegun = true;
    cursor.rewind();
    return cursor.read(this.#slot);
  }
}

// This is where the built-in iterators get `[Symbol.iterator]()` and, in newer runtimes, `map()`,
// `take()` and the other helpers.
Object.setPrototypeOf(Loop.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())));

function wantedFrom(slot: Slot): unknown {
  if (!slot.wantsKey) return slot.value;
  return slot.wantsValue ? [slot.key, slot.value] : slot.key;
}

function loop<T>(
  cursor: Cursor,
  wantsValue: boolean,
  wantsKey: boolean,
): IteratorObject<T, undefined> {
  return new Loop(cursor, new Slot(wantsValue, wantsKey)) as object as IteratorObject<T, undefined>;
}

/** Loops over a cursor's values. It never asks for a key. */
export function valuesOf<V, K>(cursor: Cursor<V, K>): IteratorObject<V, undefined> {
  return loop(cursor, true, false);
}

/** Loops over a cursor's keys. It never asks for a value. */
export function keysOf<V, K>(cursor: Cursor<V, K>): IteratorObject<K, undefined> {
  return loop(cursor, false, true);
}

/** Loops over a cursor's keys and values. */
export function entriesOf<V, K>(cursor: Cursor<V, K>): IteratorObject<[K, V], undefined> {
  return loop(cursor, true, true);
}

/** A cursor's values, as an array. Unlike a spread, it makes no result object for each. */
export function collect<V, K>(cursor: Cursor<V, K>): V[] {
  const values: V[] = [];
  for (const value of valuesOf(cursor)) values.push(value);
  return values;
}

/** Counts the calls of `visit`, one for each element, which stop once it gives something falsy. */
export function countWhile(cursor: Cursor, visit: () => unknown): number {
  let count = 0;
  for (const _element of loop(cursor, false, false)) {
    count++;
    if (!visit()) break;
  }
  return count;
}
