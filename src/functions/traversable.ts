import type { AbstractIterator } from '../core/abstract-iterator.js';
import type { SplIterator, Traversable } from '../core/interfaces.js';
import { IteratorView } from '../core/loop/iterator-view.js';
import { cursorOf, isIterator, isSource, iteratorOf } from '../core/loop/to-cursor.js';
import type { KeyOf, ValueOf } from '../core/source.js';
import { wrongType } from '../core/values/describe.js';
import { hasMethod } from '../core/values/has-method.js';

/**
 * Whether a value is a collection to loop over. A string is not, and of functions only a generator
 * function is.
 *
 * @example
 * ```ts
 * [[1], new Map(), 'text', {}].map(isTraversable); // => [true, true, false, false]
 * ```
 */
export function isTraversable(value: unknown): value is Traversable {
  if (typeof value !== 'function') return typeof value === 'object' && isSource(value);
  return Object.prototype.toString.call(value) === '[object GeneratorFunction]';
}

/**
 * Any source as an iterator with the five cursor methods. One that has them is returned as it is.
 *
 * @throws TypeError for a string, or anything else that cannot be looped over.
 *
 * @example
 * ```ts
 * const cursor = toIterator(new Set(['a', 'b']));
 * cursor.next();
 * [cursor.key(), cursor.current()]; // => [1, 'b']
 * ```
 */
export function toIterator<S extends Traversable>(
  source: S,
): S extends SplIterator ? S : AbstractIterator<ValueOf<S>, KeyOf<S>>;
export function toIterator(source: Traversable): SplIterator {
  if (typeof source === 'string') throw wrongType('Source', 'a collection', source);
  if (isIterator(source)) return source;
  const iterator = iteratorOf(source);
  return hasMethod(iterator, 'entries') ? iterator : new IteratorView(cursorOf(iterator));
}
