import type { SplIterator } from '../interfaces.js';
import { CURSOR, type Cursor } from '../loop/cursor.js';
import { movesAs } from '../loop/iterator-cursor.js';
import { hasStockLoop } from '../sequence.js';
import { ContainerLoop } from './container-loop.js';
import { Container } from './container.js';
import type { Places } from './places.js';

/** Gives a container's {@link Places}. */
export const PLACES: unique symbol = Symbol();

/**
 * A container that is also an iterator, as PHP's are. Its five methods answer for the loop that is
 * running, and otherwise move a cursor of their own.
 */
export abstract class CursorContainer<V, K> extends Container<V, K> implements SplIterator<V, K> {
  /** @internal */
  abstract get [PLACES](): Places<Cursor<V, K>>;

  /** Moves the cursor to the first element. */
  rewind(): void {
    this[PLACES].moving().rewind();
  }

  /** Whether the cursor is on an element. */
  valid(): boolean {
    return this[PLACES].focused().valid();
  }

  /** The element under the cursor. */
  current(): V {
    return this[PLACES].focused().current();
  }

  /** The key under the cursor. */
  key(): K {
    return this[PLACES].focused().key();
  }

  /** Moves the cursor to the next element. */
  next(): void {
    this[PLACES].moving().next();
  }

  /** @internal */
  [CURSOR](place = this[PLACES].open(true)): Cursor<V, K> {
    return new ContainerLoop(this, CursorContainer.prototype, this[PLACES], place);
  }
}

/** Whether a loop over a container gives the elements as they are stored, with no override between. */
export function loopsAsStored(container: CursorContainer<unknown, unknown>): boolean {
  return movesAs(container, CursorContainer.prototype) && hasStockLoop(container);
}
