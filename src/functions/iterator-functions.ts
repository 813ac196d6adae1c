import type { Traversable } from '../core/interfaces.js';
import { collect, countWhile, entriesOf } from '../core/loop/loop.js';
import { openCursor } from '../core/loop/to-cursor.js';
import type { Source } from '../core/source.js';
import { checkFunction } from '../core/values/checks.js';

/**
 * The values of a source, as an array: PHP's `iterator_to_array($source, false)`.
 *
 * @example
 * ```ts
 * iteratorToArray(new Map([['a', 1], ['b', 2]])); // => [1, 2]
 * ```
 */
export function iteratorToArray<V, K = unknown, S extends Traversable = Traversable<V, K>>(
  source: Source<V, K, S>,
): V[] {
  return collect(openCursor(source as Traversable<V, K>));
}

/**
 * The keys and values of a source, as a `Map`: PHP's `iterator_to_array($source, true)`. Where a
 * key repeats, the last value wins.
 *
 * @example
 * ```ts
 * iteratorToMap(['a', 'b']); // => new Map([[0, 'a'], [1, 'b']])
 * ```
 */
export function iteratorToMap<V, K = unknown, S extends Traversable = Traversable<V, K>>(
  source: Source<V, K, S>,
): Map<K, V> {
  return new Map(entriesOf(openCursor(source as Traversable<V, K>)));
}

/**
 * Counts the elements of a source by stepping through it. It never asks for a value or a key.
 *
 * @example
 * ```ts
 * iteratorCount(new Set('hello')); // => 4
 * ```
 */
export function iteratorCount(source: Traversable): number {
  return countWhile(openCursor(source), () => true);
}

/**
 * Calls `callback(...args)` once for each element, for as long as it returns something truthy, and
 * returns the number of calls. As in PHP, the callback is not given the element: pass the iterator
 * among the `args`, and ask it. A promise is truthy, and is not waited for.
 *
 * @example
 * ```ts
 * const numbers = new ArrayIterator([1, 2, 3, 4]);
 * iteratorApply(numbers, (cursor) => cursor.current() < 3, [numbers]); // => 3
 * ```
 */
export function iteratorApply<A extends unknown[] | [] = []>(
  source: Traversable,
  callback: (...args: A) => unknown,
  args?: A,
): number {
  checkFunction('Callback', callback);
  return countWhile(openCursor(source), () => callback(...((args ?? []) as A)));
}
