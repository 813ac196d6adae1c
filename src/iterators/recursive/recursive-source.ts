import type { RecursiveIterator } from '../../core/interfaces.js';
import { isAggregate, isIterator, iteratorOf } from '../../core/loop/to-cursor.js';
import { describe } from '../../core/values/describe.js';
import { LINK } from '../link.js';

/** A tree: a `RecursiveIterator`, or an aggregate that hands one out. */
export type RecursiveSource<V = unknown, K = unknown> =
  RecursiveIterator<V, K> | { getIterator(): RecursiveIterator<V, K> };

/** Whether `value` has all the methods of a `RecursiveIterator`. */
export function isRecursive(value: unknown): value is RecursiveIterator {
  const tree = value as Partial<RecursiveIterator> | undefined;
  const hasBoth = typeof tree?.hasChildren === 'function' && typeof tree.getChildren === 'function';
  return hasBoth && isIterator(value);
}

/** The `RecursiveIterator` that a source stands for. Anything else raises a `Failure`. */
export function recursiveOf<V, K>(
  source: unknown,
  Failure: new (message: string) => Error = TypeError,
): RecursiveIterator<V, K> {
  const iterator = isAggregate(source) ? iteratorOf(source) : source;
  if (isRecursive(iterator)) return iterator as RecursiveIterator<V, K>;

  // As in PHP, something that is no iterator at all is a TypeError everywhere.
  throw new (isIterator(iterator) ? Failure : TypeError)(
    `A RecursiveIterator is required, got ${describe(source)}: ` +
      'wrap the data in a RecursiveArrayIterator or a RecursiveNodeIterator',
  );
}

/** Like {@link recursiveOf}, for a wrapper's constructor to pass on in place of its source. */
export function treeOf<S>(source: S): S {
  return recursiveOf(source) as S;
}

/** The tree that a recursive wrapper wraps. */
export function innerTree(wrapper: { [LINK]: { inner: unknown } }): RecursiveIterator {
  return wrapper[LINK].inner as RecursiveIterator;
}
