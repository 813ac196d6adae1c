import { LogicException } from '../../exceptions/logic-exception.js';
import type { IteratorAggregate, SplIterator, Traversable } from '../interfaces.js';
import { describe, wrongType } from '../values/describe.js';
import { hasMethod } from '../values/has-method.js';
import { ArrayCursor } from './array-cursor.js';
import { CURSOR, Cursor } from './cursor.js';
import { IteratorCursor } from './iterator-cursor.js';
import { NativeCursor, type NativeSource } from './native-cursor.js';

/** A generator has one position, so all who wrap it share one cursor and no element is lost. */
const generators = new WeakMap<object, Cursor>();

/** Whether `value` has the five methods of an `SplIterator`. */
export function isIterator(value: unknown): value is SplIterator {
  const iterator = value as Partial<SplIterator> | undefined;
  return (
    typeof iterator?.rewind === 'function' &&
    typeof iterator.valid === 'function' &&
    typeof iterator.current === 'function' &&
    typeof iterator.key === 'function' &&
    typeof iterator.next === 'function'
  );
}

/** Whether `value` hands out something to loop over. */
export function isAggregate(value: unknown): value is IteratorAggregate {
  return typeof (value as Partial<IteratorAggregate> | undefined)?.getIterator === 'function';
}

/** Whether `value` can be looped over. Here that includes a string, as it does in `for...of`. */
export function isSource(value: unknown): value is Traversable {
  if (typeof value === 'function' || hasMethod(value, Symbol.iterator)) return true;
  return isAggregate(value) || isIterator(value);
}

/** @throws TypeError if it cannot be looped over. */
export function checkSource<S>(source: S): S {
  if (isSource(source)) return source;
  throw wrongType('Source', 'an iterator, an iterable or a generator function', source);
}

/**
 * The iterator that stands for a source: itself, the one it hands out, or an adapter.
 *
 * @throws TypeError if it is not a `Traversable`.
 * @throws LogicException if what it hands out is not.
 */
export function iteratorOf<V, K>(source: Traversable<V, K>): SplIterator<V, K>;
export function iteratorOf(source: Traversable): SplIterator {
  if (Array.isArray(source)) return new ArrayCursor(source);
  if (isAggregate(source)) {
    const inner = source.getIterator();
    if (!isSource(inner)) {
      throw new LogicException(`getIterator() must return an iterator, got ${describe(inner)}`);
    }
    if (inner !== source) return iteratorOf(inner);
  }
  if (isIterator(source)) return source;

  const cursor = generators.get(checkSource(source)) ?? new NativeCursor(source as NativeSource);
  if (hasMethod(source, 'next')) generators.set(source, cursor);
  return cursor;
}

/** The cursor to move in order to loop over an iterator. */
export function cursorOf<V, K>(
  iterator: SplIterator<V, K> & { [CURSOR]?(): Cursor<V, K> },
): Cursor<V, K> {
  if (iterator instanceof Cursor) return iterator;
  return iterator[CURSOR]?.() ?? new IteratorCursor(iterator);
}

/** The cursor to move in order to loop over any source. */
export function openCursor<V, K>(source: Traversable<V, K>): Cursor<V, K> {
  return cursorOf(iteratorOf(source));
}
