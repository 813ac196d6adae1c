// The orders of a walk. They differ in where the unread siblings wait: on a stack, or in a queue.

import { Fifo } from '../../core/fifo.js';
import { checkOptions } from '../../core/values/check-options.js';
import { describe } from '../../core/values/describe.js';
import { OverflowException } from '../../exceptions/overflow-exception.js';
import { ValueError } from '../../exceptions/value-error.js';
import { closeFeeds, put, type Feed, type Plan, type Pull } from '../feed.js';
import { Siblings, type Tree } from './siblings.js';
import { TreeStep } from './tree-step.js';

/** The options of `walk`. */
export interface WalkOptions {
  /**
   * `'pre'`, the default, gives a node before its children, `'post'` gives it after them, and
   * `'breadth'` gives the tree level by level.
   */
  order?: 'pre' | 'post' | 'breadth' | undefined;
}

/** How many nodes a walk may keep in memory. That is about 300 MB at most. */
const MAX_NODES = 1_500_000;
/** Depth first, the top levels may be of any size. Only a descent without end multiplies them. */
const UNCOUNTED_LEVELS = 16;

/** The plan for walking a tree. @throws ValueError for an unknown order. */
export function walkPlan(tree: Tree, roots: unknown, options: WalkOptions | undefined): Plan {
  const order = checkOptions(options)?.order ?? 'pre';
  if (order === 'breadth') return () => breadthFirst(new Siblings(tree, roots), tree);
  if (order === 'pre' || order === 'post') {
    return () => depthFirst(new Siblings(tree, roots), order === 'post');
  }
  throw new ValueError(`The order must be 'pre', 'post' or 'breadth', got ${describe(order)}`);
}

function depthFirst(roots: Siblings, isPostOrder: boolean): Feed {
  const stack = [roots];
  /** For each depth, the sizes of the open levels down to there, added up. */
  const sizeDownTo: number[] = [];
  let count = 0;

  const pull: Pull = (into) => {
    while (stack.length > 0) {
      const siblings = stack[stack.length - 1];
      const node = siblings.read(into, isPostOrder);
      if (node instanceof TreeStep) {
        const { depth } = node;
        sizeDownTo[depth] =
          depth < UNCOUNTED_LEVELS ? 0 : checkHeld(sizeDownTo[depth - 1] + siblings.size);
        stack.push(siblings.below(node));
        if (!isPostOrder) return put(into, node, count++);
      } else if (node) {
        return node;
      } else {
        stack.pop();
        if (isPostOrder && siblings.parent) return put(into, siblings.parent, count++);
      }
    }
    return false;
  };

  return { pull, close: () => closeFeeds(stack.splice(0).reverse()) };
}

function breadthFirst(roots: Siblings, tree: Tree): Feed {
  const queue = new Fifo<Siblings>();
  let siblings: Siblings | undefined = roots;
  /** The children of the node that was handed out last. */
  let newest: Siblings | undefined;
  /** What the walk holds besides the queue: each parent so far, and each source that was opened early. */
  let held = 0;
  let lastParent: TreeStep | undefined;
  let count = 0;

  const pull: Pull = (into) => {
    if (tree.asksInPlace && newest?.open()) held += newest.size;
    newest = undefined;
    for (; siblings; siblings = queue.shift()) {
      const node = siblings.read(into, false);
      if (node instanceof TreeStep) {
        if (node.parent !== lastParent) held++;
        lastParent = node.parent;
        queue.push((newest = siblings.below(node)));
        checkHeld(queue.size + held);
        return put(into, node, count++);
      }
      if (node) return node;
      if (tree.asksInPlace && siblings.parent) held -= siblings.size;
    }
    return false;
  };

  const close = () =>
    closeFeeds([siblings, ...Array.from({ length: queue.size }, () => queue.shift())]);
  return { pull, close };
}

function checkHeld(count: number): number {
  if (count <= MAX_NODES) return count;
  throw new OverflowException(
    `The walk holds over ${MAX_NODES} nodes: does the tree contain itself? ` +
      'If not, use skip() or another order',
  );
}
