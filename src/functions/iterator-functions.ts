import { checkFunction } from '../core/checks.js';
import { type Cursor } from '../core/cursor.js';
import type { Traversable } from '../core/interfaces.js';
import { loop } from '../core/loop.js';
import type { Source } from '../core/source.js';
import { cursorOf, iteratorOf } from '../core/to-cursor.js';
import { readEntry, walk } from '../core/walk.js';

function open<V, K>(source: Traversable): Cursor<V, K> {
  return cursorOf(iteratorOf(source)) as Cursor<V, K>;
}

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
  return [...loop(open<V, K>(source))];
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
  return new Map(walk(open<V, K>(source), readEntry));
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
  return countWhile(open(source), () => true);
}

/**
 * Calls `callback(...args)` once for each element, for as long as it returns something truthy, and
 * returns the number of calls. As in PHP, the callback is not given the element: pass the iterator
 * among the `args`, and ask it.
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
  return countWhile(open(source), () => callback(...((args ?? []) as A)));
}

function countWhile(cursor: Cursor, visit: () => unknown): number {
  let count = 0;
  for (const goOn of walk(cursor, visit)) {
    count++;
    if (!goOn) break;
  }
  return count;
}
