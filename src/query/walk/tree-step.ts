import { LogicException } from '../../exceptions/logic-exception.js';

/** One node of a walk, and where it is in the tree. It remains correct after the loop has moved on. */
export interface WalkStep<V = unknown, K = unknown> {
  /** The node. */
  readonly value: V;
  /** Its key among its siblings: an index, or its key in a `Map` or an iterator. */
  readonly key: K;
  /** How many ancestors it has. A root has 0. */
  readonly depth: number;
  /** The parent's step. A root has none. */
  readonly parent: WalkStep<V, K> | undefined;
  /** The keys from the root down to this node. Each read builds a new array, in O(depth). */
  readonly path: K[];
  /**
   * Leaves out the node's children, or those of them that are still to come.
   *
   * @throws LogicException in post-order, where they have come already.
   */
  readonly skip: () => void;
}

/** The class behind {@link WalkStep}. */
export class TreeStep implements WalkStep {
  declare readonly value: unknown;
  declare readonly key: unknown;
  declare readonly depth: number;
  declare readonly parent: TreeStep | undefined;
  #children: 'wanted' | 'skipped' | 'visited';

  /** In post-order, a node's children come first. */
  constructor(value: unknown, key: unknown, parent: TreeStep | undefined, isPostOrder: boolean) {
    this.value = value;
    this.key = key;
    this.depth = parent ? parent.depth + 1 : 0;
    this.parent = parent;
    this.#children = isPostOrder ? 'visited' : 'wanted';
  }

  static isSkipped(step: TreeStep | undefined): boolean {
    return step !== undefined && step.#children === 'skipped';
  }

  get path(): unknown[] {
    const keys = [this.key];
    for (let above = this.parent; above; above = above.parent) keys.push(above.key);
    return keys.reverse();
  }

  /** A getter, so that it also works in `for (const { value, skip } of …)`. */
  get skip(): () => void {
    return () => {
      if (this.#children === 'visited') {
        throw new LogicException("It is too late to skip() in post-order: use the order 'pre'");
      }
      this.#children = 'skipped';
    };
  }

  /** A tag keeps Vue from wrapping it in a proxy, which has no `#private` fields. */
  get [Symbol.toStringTag](): string {
    return 'WalkStep';
  }
}
