import { afterClosing } from './close.js';
import { CLOSE, SHORTCUT, type Cursor, type Slot, type Step } from './cursor.js';

/**
 * `walk` over a cursor's values, written out as a class. It runs about twice as fast as the
 * generator, and takes the cursor's shortcut where there is one.
 */
class Loop<V> {
  #cursor: Cursor<V> | undefined;
  #step: Step | undefined;
  #started = false;
  readonly #slot: Slot = { value: undefined, key: undefined };

  constructor(cursor: Cursor<V>) {
    this.#cursor = cursor;
  }

  next(): IteratorResult<V, undefined> {
    const slot = this.#slot;
    let done: boolean;
    try {
      done = !(this.#step ? this.#step(slot) : this.#move());
    } catch (error) {
      throw afterClosing(() => this.return(), error);
    }
    if (done) this.return();
    // A single result literal lets the engine do without the allocation.
    return { value: slot.value, done } as IteratorResult<V, undefined>;
  }

  return(): IteratorReturnResult<undefined> {
    const cursor = this.#cursor;
    this.#cursor = this.#step = this.#slot.value = undefined;
    cursor?.[CLOSE]?.(true);
    return { value: undefined, done: true };
  }

  #move(): boolean {
    const cursor = this.#cursor;
    if (!cursor) return false;
    if (this.#started) {
      cursor.next();
    } else {
      this.#started = true;
      cursor.rewind();
      this.#step = cursor[SHORTCUT]?.();
    }
    if (!cursor.valid()) return false;
    this.#slot.value = cursor.current();
    return true;
  }
}

// This is where the built-in iterators get `[Symbol.iterator]()` and, in newer runtimes, `map()`,
// `take()` and the other helpers.
Object.setPrototypeOf(Loop.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())));

/** Loops over the values of a cursor. */
export function loop<V>(cursor: Cursor<V>): IteratorObject<V, undefined> {
  return new Loop(cursor) as unknown as IteratorObject<V, undefined>;
}
