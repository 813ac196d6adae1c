import { ArrayCursor } from './array-cursor.js';
import { LOOP, type Cursor } from './cursor.js';
import { wrongType } from '../values/describe.js';
import type { IteratorAggregate, SplIterator, Traversable } from '../interfaces.js';
import { NativeCursor, type NativeSource } from './native-cursor.js';

/** A generator has one position, so all who wrap it share one cursor and no element is lost. */
const generators = new WeakMap<object, Cursor>();

/** The methods of an `SplIterator`. */
export const CURSOR_METHODS = ['rewind', 'valid', 'current', 'key', 'next'] as const;

/** Whether `value` has a method of each of these names. */
export function hasMethods(value: unknown, ...names: PropertyKey[]): boolean {
  return names.every((name) => typeof (value as never)?.[name] === 'function');
}

/** Whether `value` can be looped over. Here that includes a string, as it does in `for...of`. */
export function isSource(value: unknown): value is Traversable {
  if (typeof value === 'function' || hasMethods(value, Symbol.iterator)) return true;
  return hasMethods(value, 'getIterator') || hasMethods(value, ...CURSOR_METHODS);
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
 */
export function iteratorOf<V, K>(source: Traversable<V, K>): Cursor<V, K> {
  if (Array.isArray(source)) return new ArrayCursor<V>(source) as Cursor<V> as Cursor<V, K>;
  if (hasMethods(source, 'getIterator')) {
    const inner = (source as IteratorAggregate<V, K>).getIterator();
    if (inner !== source) return iteratorOf(inner);
  }
  if (hasMethods(source, ...CURSOR_METHODS)) return source as SplIterator<V, K>;
  checkSource(source);

  const cursor = generators.get(source) ?? new NativeCursor(source as NativeSource<V>);
  if (hasMethods(source, 'next')) generators.set(source, cursor);
  return cursor as Cursor<V, K>;
}

/** The cursor to move in order to loop over an iterator. A container gives a new one each time. */
export function cursorOf<V, K>(iterator: Cursor<V, K>): Cursor<V, K> {
  return iterator[LOOP]?.() ?? iterator;
}

/** The cursor to move in order to loop over any source. */
export function openCursor<V, K>(source: Traversable<V, K>): Cursor<V, K> {
  return cursorOf(iteratorOf(source));
}

/** Whether the cursor methods of `object`, and any named `hooks`, are still those of `type`. */
export function isStock(object: object, type: { prototype: object }, ...hooks: string[]): boolean {
  return [...CURSOR_METHODS, ...hooks].every(
    (name) => object[name as never] === type.prototype[name as never],
  );
}
