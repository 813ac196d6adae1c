import { Container } from './container.js';
import { CLOSE, LOOP, type Cursor } from './cursor.js';
import type { SplIterator } from './interfaces.js';

/** Makes a cursor: one for a loop, or the one that a container's five methods move by hand. */
export const OPEN: unique symbol = Symbol();
/** Gives the cursor that is moved by hand, and puts it in focus. */
export const HAND: unique symbol = Symbol();
/** Gives the cursor that moved last. */
export const FOCUS: unique symbol = Symbol();

/**
 * A container that is also a cursor, as PHP's are.
 *
 * PHP's have one position, which nested loops fight over. Here each loop has a cursor of its own,
 * and puts it *in focus* before it calls the container's five methods. So a subclass's overrides
 * see every loop, and `current()` in a loop's body answers for that loop.
 */
export abstract class CursorContainer<V, K>
  extends Container<V, K>
  implements SplIterator<V, K>
{
  #hand: Cursor<V, K> | undefined;
  #focus: Cursor<V, K> | undefined;
  #loopIsMoving = false;

  /** @internal */
  abstract [OPEN](forLoop: boolean): Cursor<V, K>;

  /** Moves the cursor to the first element. */
  rewind(): void {
    this.#mover().rewind();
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
    this.#mover().next();
  }

  /** @internal */
  [HAND](): Cursor<V, K> {
    return (this.#focus = this.#hand ??= this[OPEN](false));
  }

  /** @internal */
  [FOCUS](): Cursor<V, K> {
    return this.#focus ?? this[HAND]();
  }

  /** @internal */
  [LOOP](cursor = this[OPEN](true)): Cursor<V, K> {
    const outer = this.#focus;
    const focus = () => ((this.#focus = cursor), this);
    const move = (method: 'rewind' | 'next') => () => {
      this.#loopIsMoving = true;
      try {
        focus()[method]();
      } finally {
        this.#loopIsMoving = false;
      }
    };
    return {
      rewind: move('rewind'),
      next: move('next'),
      valid: () => focus().valid(),
      current: () => focus().current(),
      key: () => focus().key(),
      [CLOSE]: () => {
        this.#focus = outer;
        cursor[CLOSE]?.();
      },
    };
  }

  #mover(): Cursor<V, K> {
    return this.#loopIsMoving ? this.#focus! : this[HAND]();
  }
}
