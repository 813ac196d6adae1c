// The orders of a walk. They differ in where the unread siblings wait: on a stack, or in a queue.

import { Fifo } from '../../core/fifo.js';
import { checkOptions } from '../../core/values/check-options.js';
import { describe } from '../../core/values/describe.js';
import { OverflowException } from '../../exceptions/overflow-exception.js';
import { ValueError } from '../../exceptions/value-error.js';
import { closeFeeds, put, type Feed, type Plan, type Pull } from '../feed.js';
import { childrenOf, Siblings, type Tree } from './siblings.js';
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
  if (order === 'breadth') return () => breadthFirst(tree, roots);
  if (order === 'pre' || order === 'post') return () => depthFirst(tree, roots, order === 'post');
  throw new ValueError(`The order must be 'pre', 'post' or 'breadth', got ${describe(order)}`);
}

function depthFirst(tree: Tree, roots: unknown, isPostOrder: boolean): Feed {
  const stack = [new Siblings(tree, roots)];
  /** The node that was read last, until its children have been asked for. */
  let newest: TreeStep | undefined;
  /** For each depth, the sizes of the open levels down to there, added up. */
  const sizeDownTo: number[] = [];
  let count = 0;

  /** Puts a node's children on the stack, and says whether it has any. */
  const descend = (node: TreeStep) => {
    const { depth } = node;
    const children = childrenOf(tree, node, stack[depth]);
    if (!children) return false;
    stack.push(children);
    sizeDownTo[depth] =
      depth < UNCOUNTED_LEVELS ? 0 : checkHeld(sizeDownTo[depth - 1] + stack[depth].size);
    return true;
  };

  const pull: Pull = (into) => {
    while (stack.length > 0) {
      const last = newest;
      newest = undefined;
      if (last && !descend(last) && isPostOrder) return put(into, last, count++);

      const siblings = stack[stack.length - 1];
      const node = siblings.read(into, isPostOrder);
      if (node instanceof TreeStep) {
        newest = node;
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

function breadthFirst(tree: Tree, roots: unknown): Feed {
  let siblings: Siblings | undefined = new Siblings(tree, roots);
  /** The nodes whose children are to come. Where those had to be asked for at once, the children. */
  const queue = new Fifo<TreeStep | Siblings>();
  /** The node that was handed out last, until it has joined the queue. */
  let newest: TreeStep | undefined;
  /** What it holds besides the queue: each parent so far, and the sources that wait in the queue. */
  let held = 0;
  let count = 0;

  const enqueue = (node: TreeStep) => {
    const waiting = tree.asksInPlace ? childrenOf(tree, node, siblings) : node;
    if (waiting) queue.push(waiting);
    if (waiting instanceof Siblings) held += waiting.size;
    checkHeld(queue.size + held);
  };

  const dequeue = () => {
    for (let waiting; (waiting = queue.shift());) {
      if (waiting instanceof Siblings) held -= waiting.size;
      const children = waiting instanceof Siblings ? waiting : childrenOf(tree, waiting);
      if (!children) continue;
      held++;
      return children;
    }
    return undefined;
  };

  const pull: Pull = (into) => {
    if (newest) enqueue(newest);
    newest = undefined;
    for (; siblings; siblings = dequeue()) {
      const node = siblings.read(into, false);
      if (node instanceof TreeStep) return put(into, (newest = node), count++);
      if (node) return node;
    }
    return false;
  };

  const close = () => {
    const waiting = Array.from({ length: queue.size }, () => queue.shift());
    return closeFeeds([siblings, ...waiting.filter((one) => one instanceof Siblings)]);
  };

  return { pull, close };
}

function checkHeld(count: number): number {
  if (count <= MAX_NODES) return count;
  throw new OverflowException(
    `The walk holds over ${MAX_NODES} nodes: does the tree contain itself? ` +
      'If not, use skip() or another order',
  );
}
