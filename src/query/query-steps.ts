import { checkCount, checkFunction, checkIterable, checkRange } from '../core/values/checks.js';
import { compare, type Comparator } from '../core/values/compare.js';
import type { Traversable } from '../core/interfaces.js';
import type { KeyOf, ValueOf } from '../core/source.js';
import type { AsyncQuery } from './async-query.js';
import type { Callback, Plan, Step } from './feed.js';
import { QueryEnds, TEST } from './query-ends.js';
import type { Query } from './query.js';
import { PLAN, type AsyncSource } from './sources.js';
import { concat, flatMap, interleave, repeat, zip } from './steps/combine.js';
import { chunk, memoize, sample, sort } from './steps/gather.js';
import {
  byMembership,
  byPosition,
  dropWhile,
  filter,
  limit,
  takeWhile,
  unique,
} from './steps/select.js';
import { flip, map, mapKeys, reindex, shallowCopy } from './steps/transform.js';

/** Gives the plan for reading another source, of a kind that this query can read. */
export const READ: unique symbol = Symbol();
/** Gives a query of the same kind, with more steps. */
export const THEN: unique symbol = Symbol();

/** A query of the same kind, with other types. */
type Next<V, K, IsAsync> = IsAsync extends true ? AsyncQuery<V, K> : Query<V, K>;

/** Another source that a query of this kind can read. */
type Other<IsAsync, V = unknown> = IsAsync extends true ? AsyncSource<V> : Traversable<V>;

/** The values and keys of a source of either kind. */
export type ValueIn<S> = S extends AsyncIterable<infer V> | (() => AsyncIterable<infer V>)
  ? V
  : ValueOf<S>;
export type KeyIn<S> = S extends { keys(): AsyncIterable<infer K> }
  ? K
  : S extends AsyncIterable<unknown> | (() => AsyncIterable<unknown>)
    ? number
    : KeyOf<S>;

const itself = (value: unknown) => value;
const callable = (callback: unknown) => checkFunction('Callback', callback) as Callback;

/** The methods that build a query. Each returns a new one, reads nothing, and keeps keys unless it says not. */
export abstract class QuerySteps<V, K, IsAsync extends boolean> extends QueryEnds<V, K, IsAsync> {
  /** @internal */
  abstract [READ](source: unknown): Plan;

  /** Keeps the elements that pass a test. */
  filter<T extends V>(guard: (value: V, key: K) => value is T): Next<T, K, IsAsync>;
  filter(test: (value: V, key: K) => unknown): Next<V, K, IsAsync>;
  filter(test: (value: V, key: K) => unknown): unknown {
    return this[THEN](filter(this[TEST](test)));
  }

  /** The same as `filter`. */
  where<T extends V>(guard: (value: V, key: K) => value is T): Next<T, K, IsAsync>;
  where(test: (value: V, key: K) => unknown): Next<V, K, IsAsync>;
  where(test: (value: V, key: K) => unknown): unknown {
    return this.filter(test);
  }

  /** Replaces each value. */
  map<T>(callback: (value: V, key: K) => T): Next<T, K, IsAsync> {
    return this[THEN](map(callable(callback)));
  }

  /** The same as `map`. */
  select<T>(callback: (value: V, key: K) => T): Next<T, K, IsAsync> {
    return this.map(callback);
  }

  /** Replaces each element with those of a source, under that source's keys. */
  flatMap<S extends Other<IsAsync>>(
    callback: (value: V, key: K) => S | null | undefined,
  ): Next<ValueIn<S>, KeyIn<S>, IsAsync> {
    return this[THEN](flatMap(callable(callback), this[READ]));
  }

  /** Stops after `count` elements, and pulls nothing past the last. */
  limit(count: number): Next<V, K, IsAsync> {
    return this[THEN](limit(checkCount('Limit', count)));
  }

  /** Passes over the first `count` elements. */
  skip(count: number): Next<V, K, IsAsync> {
    checkCount('Count', count);
    return this[THEN](byPosition((position) => position >= count));
  }

  /** Stops at the first element that fails a test. */
  takeWhile<T extends V>(guard: (value: V, key: K) => value is T): Next<T, K, IsAsync>;
  takeWhile(test: (value: V, key: K) => unknown): Next<V, K, IsAsync>;
  takeWhile(test: (value: V, key: K) => unknown): unknown {
    return this[THEN](takeWhile(this[TEST](test)));
  }

  /** Starts at the first element that fails a test. */
  dropWhile(test: (value: V, key: K) => unknown): Next<V, K, IsAsync> {
    return this[THEN](dropWhile(this[TEST](test)));
  }

  /** Keeps the first element, and every `size`th after it. */
  step(size: number): Next<V, K, IsAsync> {
    checkRange('Step', size, 1);
    return this[THEN](byPosition((position) => position % size === 0));
  }

  /** Keeps the elements at these positions, in the source's order, and stops after the last. */
  pick(positions: Iterable<number>): Next<V, K, IsAsync> {
    const wanted = new Set(checkIterable('Positions', positions));
    for (const position of wanted) checkRange('Position', position, 0);
    return this[THEN](
      byPosition((position) => wanted.has(position)),
      limit(wanted.size),
    );
  }

  /** Gathers the values into arrays of `size`, keyed from 0. The last may be shorter. */
  chunk(size: number): Next<V[], number, IsAsync> {
    return this[THEN](chunk(checkRange('Chunk size', size, 1)));
  }

  /** Swaps keys and values. */
  flip(): Next<K, V, IsAsync> {
    return this[THEN](flip);
  }

  /** Replaces each key. */
  mapKeys<T>(callback: (value: V, key: K) => T): Next<V, T, IsAsync> {
    return this[THEN](mapKeys(callable(callback)));
  }

  /** Numbers the elements from 0. */
  reindex(): Next<V, number, IsAsync> {
    return this[THEN](reindex);
  }

  /** Makes the keys the values, numbered from 0. */
  toKeys(): Next<K, number, IsAsync> {
    return this[THEN](flip, reindex);
  }

  /** Makes these values the keys of another source's. It ends with the shorter. */
  combine<S extends Other<IsAsync>>(values: S): Next<ValueIn<S>, V, IsAsync> {
    const part = (index: number) => (pair: unknown) => (pair as unknown[])[index];
    return this[THEN](zip([this[READ](values)]), mapKeys(part(0)), map(part(1)));
  }

  /** Goes on with other sources. Each keeps its own keys, so keys may repeat. */
  concat<S extends Other<IsAsync>[]>(
    ...others: S
  ): Next<V | ValueIn<S[number]>, K | KeyIn<S[number]>, IsAsync> {
    return this[THEN](concat(others.map(this[READ])));
  }

  /** Makes a tuple of each value and the next of each other source. It ends with the shortest. */
  zip<S extends Other<IsAsync>[]>(
    ...others: S
  ): Next<[V, ...{ [I in keyof S]: ValueIn<S[I]> }], K, IsAsync> {
    return this[THEN](zip(others.map(this[READ])));
  }

  /** Takes an element from each source in turn, until all have run out. */
  interleave<S extends Other<IsAsync>[]>(
    ...others: S
  ): Next<V | ValueIn<S[number]>, K | KeyIn<S[number]>, IsAsync> {
    return this[THEN](interleave(others.map(this[READ])));
  }

  /** Keeps the first of each value, or of each result of `by`. Equality is that of a `Set`. */
  unique(by: (value: V, key: K) => unknown = itself): Next<V, K, IsAsync> {
    return this[THEN](unique(this[TEST](by)));
  }

  /** Drops the elements that are in another source, which is read whole. `by` applies to both. */
  diff<S extends Other<IsAsync>>(
    other: S,
    by: (value: V | ValueIn<S>, key: K | KeyIn<S>) => unknown = itself,
  ): Next<V, K, IsAsync> {
    return this[THEN](byMembership(this[READ](other), this[TEST](by), false));
  }

  /** Keeps the elements that are in another source, which is read whole. `by` applies to both. */
  intersect<S extends Other<IsAsync>>(
    other: S,
    by: (value: V | ValueIn<S>, key: K | KeyIn<S>) => unknown = itself,
  ): Next<V, K, IsAsync> {
    return this[THEN](byMembership(this[READ](other), this[TEST](by), true));
  }

  /** Sorts by value, stably, in the default order or a comparator's. It holds every element. */
  sort(comparator: Comparator<V> = compare): Next<V, K, IsAsync> {
    return this[THEN](sort(this[TEST](comparator) as Comparator<unknown>));
  }

  /** Puts the elements in random order. It holds them all. `random` is like `Math.random`. */
  shuffle(random?: () => number): Next<V, K, IsAsync> {
    return this.sample(Infinity, random);
  }

  /** Draws `count` elements at random, in one pass and with memory for that many. */
  sample(count: number, random: () => number = Math.random): Next<V, K, IsAsync> {
    return this[THEN](
      sample(checkCount('Count', count), checkFunction('The random source', random)),
    );
  }

  /** Runs the query `times` times over. A one-shot source needs `memoize()` first. */
  repeat(times: number): Next<V, K, IsAsync> {
    return this[THEN](repeat(checkCount('Times', times)));
  }

  /** Repeats without end, unless it is empty. */
  cycle(): Next<V, K, IsAsync> {
    return this.repeat(Infinity);
  }

  /**
   * Computes each element once, for all later runs. So that they can go on, a run that stops early
   * leaves the source open.
   */
  memoize(): Next<V, K, IsAsync> {
    return this[THEN](memoize);
  }

  /** Replaces each object with a shallow copy, made by its own `clone()` if it has one. */
  cloned(): Next<V, K, IsAsync> {
    return this[THEN](map(shallowCopy));
  }

  /** Shows each element to a function as it passes. */
  tap(callback: (value: V, key: K) => unknown): Next<V, K, IsAsync> {
    const look = callable(callback);
    return this[THEN](map((value, key) => (look(value, key), value)));
  }

  /** @internal */
  [THEN](...steps: Step[]): never {
    const plan = steps.reduce((before, step) => step(before), this[PLAN]);
    return Reflect.construct(this.constructor, [plan]) as never;
  }
}
