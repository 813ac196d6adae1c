import type { Slot } from '../../core/loop/cursor.js';
import type { RecursiveIterator } from '../../core/interfaces.js';

/** Gives a tree's {@link Diver}, provided that none of its methods is overridden. */
export const DIVE: unique symbol = Symbol();

/** Starts a dive into a branch, if it is an array. */
export type Diver = (branch: unknown, room: number) => Dive | undefined;

/** What a dive needs to know of the iterator that it starts from. */
export interface DiveHost {
  isBranch(value: object): boolean;
  /** The iterator that `getChildren()` would have built for `items`, moved to `position`. */
  iteratorAt(items: unknown[], position: number): RecursiveIterator;
}

/**
 * A fast way through the leaves of nested arrays. It keeps an array and a position for each level,
 * and builds the iterators that those stand for only if someone asks to see them.
 */
export class Dive {
  /** Whether the innermost position is on an element that has yet to be examined. */
  isStuck = false;
  #items: unknown[];
  #position = -1;
  readonly #outerItems: unknown[][] = [];
  readonly #outerPositions: number[] = [];
  readonly #host: DiveHost;
  readonly #room: number;

  /** `room` is how many levels deeper than `items` it may go. */
  constructor(host: DiveHost, items: unknown[], room: number) {
    this.#host = host;
    this.#items = [...items];
    this.#room = room;
  }

  /** Moves to the next leaf. It fails at the end, and at a branch that it cannot enter itself. */
  step(into: Slot): boolean {
    for (;;) {
      const position = ++this.#position;
      if (position >= this.#items.length) {
        if (!this.#outerItems.length) return false;
        this.#items = this.#outerItems.pop()!;
        this.#position = this.#outerPositions.pop()!;
        continue;
      }

      const value = this.#items[position];
      if (typeof value === 'object' && value !== null) {
        if (Array.isArray(value) && this.#outerItems.length < this.#room) {
          this.#outerItems.push(this.#items);
          this.#outerPositions.push(position);
          this.#items = [...value];
          this.#position = -1;
          continue;
        }
        if ((this.isStuck = this.#host.isBranch(value))) return false;
      }
      into.value = value;
      into.key = position;
      return true;
    }
  }

  /** The iterators for the levels that the dive is in, outermost first. */
  surface(): RecursiveIterator[] {
    if (this.#position >= this.#items.length) return [];
    const positions = [...this.#outerPositions, this.#position];
    return [...this.#outerItems, this.#items].map((items, level) =>
      this.#host.iteratorAt(items, positions[level]),
    );
  }
}
