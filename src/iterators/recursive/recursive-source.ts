import { describe } from '../../core/values/describe.js';
import type { RecursiveIterator, Traversable } from '../../core/interfaces.js';
import { CURSOR_METHODS, hasMethods, iteratorOf } from '../../core/loop/to-cursor.js';
import { LINK } from '../link.js';

/** A tree: a `RecursiveIterator`, or an aggregate that hands one out. */
export type RecursiveSource<V = unknown, K = unknown> =
  RecursiveIterator<V, K> | { getIterator(): RecursiveIterator<V, K> };

/** Whether `value` has all the methods of a `RecursiveIterator`. */
export function isRecursive(value: unknown): value is RecursiveIterator {
  return hasMethods(value, 'hasChildren', 'getChildren', ...CURSOR_METHODS);
}

/** The `RecursiveIterator` that a source stands for. Anything else raises a `Failure`. */
export function recursiveOf<V, K>(
  source: unknown,
  Failure: new (message: string) => Error = TypeError,
): RecursiveIterator<V, K> {
  const iterator = hasMethods(source, 'getIterator') ? iteratorOf(source as Traversable) : source;
  if (isRecursive(iterator)) return iterator as RecursiveIterator<V, K>;

  // As in PHP, something that is no iterator at all is a TypeError everywhere.
  throw new (hasMethods(iterator, ...CURSOR_METHODS) ? Failure : TypeError)(
    `A RecursiveIterator is required, got ${describe(source)}: ` +
      'wrap the data in a RecursiveArrayIterator or a RecursiveNodeIterator',
  );
}

/** The tree that a recursive wrapper wraps. */
export function innerTree(wrapper: { [LINK]: { inner: unknown } }): RecursiveIterator {
  return wrapper[LINK].inner as RecursiveIterator;
}
