import type { Traversable } from '../../core/interfaces.js';
import { valuesOf } from '../../core/loop/loop.js';
import type { KeyOf, Source, ValueOf } from '../../core/source.js';
import { recursiveOf, type RecursiveSource } from '../../iterators/recursive/recursive-source.js';
import { FeedCursor } from '../feed-cursor.js';
import { walkPlan, type WalkOptions } from './orders.js';
import { checkRoots, iteratorTree, nodeTree } from './trees.js';
import type { WalkStep } from './tree-step.js';

/** The type of a tree's nodes. Its roots `R` may be of a narrower type than their children `C`. */
export type NodeOf<R, C> = [R] extends [C] ? C : R | C;

/**
 * Goes through a tree in a plain loop, lazily and with no recursion. `childrenOf` gives a node's
 * children, or `undefined` for a leaf. Except in post-order, it is asked after the node's step has
 * been handed out. Leaving the loop closes every open source.
 *
 * The loop throws an `OverflowException` in a tree that is over 100,000 levels deep, or once it holds 1,500,000 nodes.
 *
 * @example
 * ```ts
 * interface Item { label: string; items?: Item[] }
 * const menu: Item[] = [{ label: 'File', items: [{ label: 'Open' }] }, { label: 'Help' }];
 * const lines = [];
 * for (const { value, path } of walk(menu, (item) => item.items)) {
 *   lines.push(`${path.join('.')} ${value.label}`);
 * }
 * lines; // => ['0 File', '0.0 Open', '1 Help']
 * ```
 */
export function walk<
  V,
  K = number,
  S extends Traversable = Traversable<V, K>,
  C extends Traversable<V> = Iterable<V>,
>(
  roots: Source<V, K, S>,
  childrenOf: (node: NoInfer<V>, key: NoInfer<K>) => C | null | undefined,
  options?: WalkOptions,
): Iterable<WalkStep<V, K | KeyOf<C>>>;
/** The same, where the children are of a wider type than the roots, as in a syntax tree. */
export function walk<S extends Traversable, C extends Traversable>(
  roots: S,
  childrenOf: (node: ValueOf<S>, key: KeyOf<S>) => C | null | undefined,
  options?: WalkOptions,
): Iterable<WalkStep<NodeOf<ValueOf<S>, ValueOf<C>>, KeyOf<S> | KeyOf<C>>>;
/** The same, for the tree of a `RecursiveIterator`. */
export function walk<V, K>(
  tree: RecursiveSource<V, K>,
  options?: WalkOptions,
): Iterable<WalkStep<V, K>>;
export function walk(source: unknown, second?: unknown, options?: WalkOptions): Iterable<WalkStep> {
  const plan =
    typeof second === 'function' || Array.isArray(source)
      ? walkPlan(nodeTree(second), checkRoots(source), options)
      : walkPlan(iteratorTree, recursiveOf(source), second as WalkOptions | undefined);
  return { [Symbol.iterator]: () => valuesOf(new FeedCursor<WalkStep, number>(plan)) };
}
