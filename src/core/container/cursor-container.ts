import { Container } from './container.js';
import { CLOSE, LOOP, type Cursor } from '../loop/cursor.js';
import type { SplIterator } from '../interfaces.js';

/** Makes a cursor: one for a loop, or the one that a container's five methods move by hand. */
export const OPEN: unique symbol = Symbol();
/** Gives the cursor to move: the calling loop's, or else the hand's. It comes into focus. */
export const MOVING: unique symbol = Symbol();
/** Gives the cursor that moved last. */
export const FOCUS: unique symbol = Symbol();

/**
 * A container that is also a cursor, as PHP's are.
 *
 * PHP's have one position, which nested loops fight over. Here each loop has a cursor of its own,
 * and puts it *in focus* before it calls the container's five methods. So a subclass's overrides
 * see every loop, and `current()` in a loop's body answers for that loop.
 */
export abstract class CursorContainer<V, K> extends Container<V, K> implements SplIterator<V, K> {
  #hand: Cursor<V, K> | undefined;
  #focus: Cursor<V, K> | undefined;
  /** The cursor of the loop that is calling right now. */
  #caller: Cursor<V, K> | undefined;

  /** @internal */
  abstract [OPEN](forLoop?: boolean): Cursor<V, K>;

  /** Moves the cursor to the first element. */
  rewind(): void {
    this[MOVING]().rewind();
  }

  /** Whether the cursor is on an element. */
  valid(): boolean {
    return this[FOCUS]().valid();
  }

  /** The element under the cursor. */
  current(): V {
    return this[FOCUS]().current();
  }

  /** The key under the cursor. */
  key(): K {
    return this[FOCUS]().key();
  }

  /** Moves the cursor to the next element. */
  next(): void {
    this[MOVING]().next();
  }

  /** @internal */
  [MOVING](): Cursor<V, K> {
    return (this.#focus = this.#caller ?? (this.#hand ??= this[OPEN]()));
  }

  /** @internal */
  [FOCUS](): Cursor<V, K> {
    return this.#focus ?? this[MOVING]();
  }

  /** @internal */
  [LOOP](cursor = this[OPEN](true)): Cursor<V, K> {
    let outer: Cursor<V, K> | undefined;
    const through =
      <T>(method: keyof SplIterator) =>
      (): T => {
        const caller = this.#caller;
        outer ??= this[FOCUS]();
        this.#focus = this.#caller = cursor;
        try {
          return this[method]() as T;
        } finally {
          this.#caller = caller;
        }
      };
    return {
      rewind: through('rewind'),
      valid: through('valid'),
      current: through('current'),
      key: through('key'),
      next: through('next'),
      [CLOSE]: () => {
        if (outer) this.#focus = outer;
        outer = undefined;
        cursor[CLOSE]?.();
      },
    };
  }
}
