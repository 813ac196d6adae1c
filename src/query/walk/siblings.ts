import type { Slot } from '../../core/loop/cursor.js';
import { checkTreeDepth } from '../../iterators/recursive/cycle-guard.js';
import type { Feed } from '../feed.js';
import { TreeStep } from './tree-step.js';

/** All that differs between the kinds of tree: a Strategy. */
export interface Tree {
  /** The source of a node's children, or `undefined`. `from` is the source that gave the node. */
  childrenOf(node: TreeStep, from: unknown): unknown;
  /** Starts to read a source, and tells `siblings` its size as soon as that is known. */
  open(source: unknown, siblings: Siblings): Feed;
  /** Set if a node's children can be had only for as long as its source is on that node. */
  readonly asksInPlace?: boolean;
}

/** The children of one node, or the roots, while they are being read. */
export class Siblings {
  declare readonly source: unknown;
  declare readonly parent: TreeStep | undefined;
  /** How many nodes their source keeps in memory, as far as that can be told. */
  size = 0;
  /** There is none once they have been closed. */
  #feed: Feed | undefined;

  constructor(tree: Tree, source: unknown, parent?: TreeStep) {
    this.source = source;
    this.parent = parent;
    this.#feed = tree.open(source, this);
  }

  /**
   * The next node, or `undefined` after the last. A promise means "not yet": wait, and ask again.
   *
   * @throws OverflowException if the node lies too deep.
   */
  read(slot: Slot, isPostOrder: boolean): TreeStep | undefined | Promise<unknown> {
    const feed = this.#feed;
    if (!feed) return undefined;
    const answer = !TreeStep.isSkipped(this.parent) && feed.pull(slot);
    if (answer === false) {
      const closing = this.close();
      return closing instanceof Promise ? closing : undefined;
    }
    if (answer !== true) return answer;

    const node = new TreeStep(slot.value, slot.key, this.parent, isPostOrder);
    checkTreeDepth(node.depth);
    return node;
  }

  close(): unknown {
    const feed = this.#feed;
    this.#feed = undefined;
    return feed?.close();
  }
}

/** Asks the tree for a node's children. A leaf has none, and nor has a node that was skipped. */
export function childrenOf(tree: Tree, node: TreeStep, from?: Siblings): Siblings | undefined {
  const source = TreeStep.isSkipped(node) ? undefined : tree.childrenOf(node, from?.source);
  const isLeaf = source == null || (Array.isArray(source) && source.length === 0);
  return isLeaf ? undefined : new Siblings(tree, source, node);
}
