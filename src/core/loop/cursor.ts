import type { SplIterator } from '../interfaces.js';

// The library's classes talk to each other through symbols, so that no name is taken from a
// subclass and nothing here becomes public.

/** Gives the cursor that a loop or a wrapper should move, where that is not the object itself. */
export const LOOP: unique symbol = Symbol();
/** Offers a {@link Step}, provided that no subclass has overridden the methods it stands for. */
export const SHORTCUT: unique symbol = Symbol();
/** Lists the cursors that an iterator reads from. */
export const SOURCES: unique symbol = Symbol();
/** Marks a cursor that produces an element only when it is asked for, at a cost. */
export const ON_DEMAND: unique symbol = Symbol();
/** Marks an iterator whose source outlives the loops over it. */
export const SHIELD: unique symbol = Symbol();
/** Says that the loop has ended, so that whatever it opened can be released. */
export const CLOSE: unique symbol = Symbol();

/** Room for one element. */
export interface Slot<V = unknown, K = unknown> {
  value: V;
  key: K;
}

/** Does the work of `next()`, `valid()`, `current()` and `key()` in one call. */
export type Step = (into: Slot) => boolean;

/** An `SplIterator`, with the extras that the library's own may have. */
export interface Cursor<V = unknown, K = unknown> extends SplIterator<V, K> {
  [LOOP]?(): Cursor<V, K>;
  [SHORTCUT]?(): Step | undefined;
  [SOURCES]?(): Cursor[];
  [ON_DEMAND]?: boolean;
  [SHIELD]?: boolean;
  [CLOSE]?(isOutermost?: boolean): void;
}
