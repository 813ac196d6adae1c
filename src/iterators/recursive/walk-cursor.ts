import type { Slot } from '../../core/loop/cursor.js';
import { IteratorCursor, type Sourced } from '../../core/loop/iterator-cursor.js';

/** What a loop may ask of a walk through a tree, besides its five methods. */
export interface Walk<V, K> {
  /** Whether nothing is overridden that a step from one leaf to the next would call. */
  isStock(): boolean;
  /** Steps to the next element, if that is a plain leaf on the same level. */
  stepToLeaf(into: Slot<V, K>): boolean;
  afterLoop(): void;
}

/** How a loop moves a walk. Most steps go from a leaf to its neighbour, and need none of the hooks. */
export class WalkCursor<V, K> extends IteratorCursor<V, K> {
  readonly #walk: Walk<V, K>;
  #skipsHooks = false;

  constructor(iterator: Sourced<V, K>, walk: Walk<V, K>) {
    super(iterator);
    this.#walk = walk;
  }

  override rewind(): void {
    this.#skipsHooks = this.#walk.isStock();
    super.rewind();
  }

  override step(into: Slot<V, K>): boolean {
    return (this.#skipsHooks && this.#walk.stepToLeaf(into)) || super.step(into);
  }

  override afterLoop(): void {
    this.#walk.afterLoop();
  }
}
