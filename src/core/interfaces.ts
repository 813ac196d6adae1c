/**
 * PHP's `Iterator`: a cursor. A loop calls `rewind()` once, and then `valid()`, `current()`,
 * `key()` and `next()` for each element.
 */
export interface SplIterator<V = unknown, K = unknown> {
  /** Moves to the first element. */
  rewind(): void;
  /** Whether the cursor is on an element. */
  valid(): boolean;
  /** The element under the cursor. Past the end it is `undefined`. */
  current(): V;
  /** The key of the element under the cursor. */
  key(): K;
  /** Moves to the next element. */
  next(): void;
}

/** An object that is not a cursor itself, but hands out something to loop over. */
export interface IteratorAggregate<V = unknown, K = unknown> {
  getIterator(): Traversable<V, K>;
}

/** An iterator that wraps another. */
export interface OuterIterator<V = unknown, K = unknown> extends SplIterator<V, K> {
  getInnerIterator(): SplIterator | undefined;
}

/** An iterator whose elements may have elements of their own. */
export interface RecursiveIterator<V = unknown, K = unknown> extends SplIterator<V, K> {
  /** Whether the current element can be entered. */
  hasChildren(): boolean;
  /** An iterator over the children of the current element. */
  getChildren(): RecursiveIterator<V, K> | undefined;
}

/** An iterator that can jump to a position, counted from 0. */
export interface SeekableIterator<V = unknown, K = unknown> extends SplIterator<V, K> {
  /** @throws OutOfBoundsException if there is no such position. */
  seek(position: number): void;
}

/** Something that knows how many elements it has. */
export interface Countable {
  count(): number;
}

/** The four methods behind PHP's `$x[$key]`, `isset` and `unset`. */
export interface ArrayAccess<V = unknown, K = unknown> {
  offsetExists(key: K): boolean;
  offsetGet(key: K): V;
  offsetSet(key: K, value: V): void;
  offsetUnset(key: K): void;
}

/**
 * Anything the library can loop over. A `Map` gives its own keys; other JS iterables, and what a
 * generator function yields, are counted from 0.
 */
export type Traversable<V = unknown, K = unknown> =
  | SplIterator<V, K>
  | IteratorAggregate<V, K>
  | ReadonlyMap<K, V>
  | Iterable<V>
  | (() => Iterable<V>);
