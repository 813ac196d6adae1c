import type { SplIterator } from '../interfaces.js';

/** Opens the {@link Cursor} that a loop or a wrapper moves. */
export const CURSOR: unique symbol = Symbol();

/** Room for one element, and which of its parts the reader wants. */
export class Slot<V = unknown, K = unknown> {
  value = undefined as V;
  key = undefined as K;
  declare readonly wantsValue: boolean;
  declare readonly wantsKey: boolean;

  constructor(wantsValue = true, wantsKey = true) {
    this.wantsValue = wantsValue;
    this.wantsKey = wantsKey;
  }
}

/**
 * The one way to step. Every loop, wrapper and query goes over its source like this:
 *
 *     cursor.rewind();
 *     for (let more = cursor.read(slot); more; more = cursor.step(slot)) use(slot);
 *     cursor.close();
 *
 * It is PHP's `Iterator`, with `step` to make the four calls of each round in one. A subclass needs
 * only the five methods, and overrides `step` where it has a more direct way.
 */
export abstract class Cursor<V = unknown, K = unknown> implements SplIterator<V, K> {
  abstract rewind(): void;
  abstract valid(): boolean;
  abstract current(): V;
  abstract key(): K;
  abstract next(): void;
  seek?(position: number): void;
  /** The cursors that this one reads from. */
  sources?(): Cursor[];
  /** How many elements it keeps in memory itself. */
  held?(): number;
  /** Gives up its place. It is called after `close`, when there is no wrapper that could go on. */
  afterLoop?(): void;

  /** Set where elements cost something, as a generator's do, and are made only when asked about. */
  declare readonly isLazy?: boolean;
  /** Set where the position outlives the loop, as behind a `NoRewindIterator`. */
  declare readonly isShielded?: boolean;
  /** Set where each loop has a cursor of its own, so that moving it disturbs no other. */
  declare readonly isPrivate?: boolean;
  /** Set where no user's method sees which of the five calls are made, so they can be spared. */
  declare readonly isStock?: boolean;
  /** How many wrappers deep it is. */
  declare readonly depth?: number;

  /** Puts the element in the slot, if there is one. The calls are those of PHP's `foreach`. */
  read(into: Slot<V, K>): boolean {
    if (!this.valid()) return false;
    if (into.wantsValue) into.value = this.current();
    if (into.wantsKey) into.key = this.key();
    return true;
  }

  /** Moves to the next element, and reads it. */
  step(into: Slot<V, K>): boolean {
    this.next();
    return this.read(into);
  }

  /** Releases whatever the loop has opened. It keeps its place, since a wrapper may go on. */
  close(): void {}

  /** `getInnerIterator()` may hand one out, and a tag keeps Vue from wrapping it in a proxy. */
  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }
}
