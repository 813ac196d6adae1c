import type { SplIterator, Traversable } from './interfaces.js';

/**
 * A JS iterable, whose keys are numbers. It has no key type to infer from, so `K` is tied to a
 * number that every iterable does have: the `length` of a function.
 */
interface Counted<V, K> {
  [Symbol.iterator]: (() => Iterator<V>) & { length: K };
}

/** The ways to read a source, in the order in which they are tried at run time. */
type Reading<V, K, S> = S extends { getIterator(): infer R }
  ? { getIterator(): R extends SplIterator ? SplIterator<V, K> : DirectReading<V, K, R> }
  : DirectReading<V, K, S>;

type DirectReading<V, K, S> = S extends SplIterator
  ? SplIterator<V, K>
  : S extends ReadonlyMap<unknown, unknown>
    ? ReadonlyMap<K, V>
    : S extends () => unknown
      ? () => Counted<V, K>
      : Counted<V, K>;

/**
 * A {@link Traversable} as a parameter. From one argument TypeScript infers its values `V`, its
 * keys `K` and its own type `S`, which is what lets types flow through a stack of wrappers. A
 * subclass that names `S` itself may read other values and keys than it gives.
 */
export type Source<V, K, S> = S & (Reading<V, K, S> | NoInfer<Traversable>);

/** The type of the values of a {@link Traversable}. */
export type ValueOf<S> = Pair<S>[0];

/** The type of the keys of a {@link Traversable}. */
export type KeyOf<S> = Pair<S>[1];

type Pair<S> = S extends { getIterator(): infer R }
  ? unknown extends R
    ? [unknown, unknown]
    : DirectPair<R>
  : DirectPair<S>;

type DirectPair<S> =
  S extends SplIterator<infer V, infer K>
    ? [V, K]
    : S extends ReadonlyMap<infer K, infer V>
      ? [V, K]
      : S extends Iterable<infer V> | (() => Iterable<infer V>)
        ? [V, number]
        : never;

/** What `getInnerIterator()` returns for a source of type `S`. */
export type InnerOf<S> = S extends { getIterator(): infer R extends SplIterator }
  ? R
  : S extends SplIterator
    ? S
    : SplIterator<ValueOf<S>, KeyOf<S>>;
