import type { Traversable } from '../core/interfaces.js';
import type { KeyOf, ValueOf } from '../core/source.js';
import { STATE } from '../core/state.js';
import { checkedComparator } from '../core/values/check-order.js';
import { checkCount, checkFunction, checkIterable, checkRange } from '../core/values/checks.js';
import type { Comparator } from '../core/values/compare.js';
import { callable, deciding, itself, measuring } from './answers.js';
import { withPlan, withSteps } from './engine.js';
import type { Plan, Step } from './feed.js';
import { QueryEnds, type Answer } from './query-ends.js';
import { reducerOf } from './running-total.js';
import type { AsyncSource } from './sources.js';
import { concat, flatMap, interleave, repeat, zip } from './steps/combine.js';
import { chunk, memoize, reverse, sample, slidingWindow, sort, sortBy } from './steps/gather.js';
import {
  byMembership,
  byPosition,
  dropWhile,
  filter,
  limit,
  takeWhile,
  unique,
} from './steps/select.js';
import { flip, map, mapKeys, reindex, scan, shallowCopy, tapAndWait } from './steps/transform.js';

/** Names a class of query apart from its type arguments, so that a step can return one of its own kind. */
export interface Kind {
  isAsync: boolean;
  value: unknown;
  key: unknown;
  /** The class, for `this['value']` and `this['key']`. */
  query: unknown;
}

/** A query of a kind, with other types. */
type Next<V, K, Q extends Kind> = (Q & { value: V; key: K })['query'];

/** Another source that a query of this kind can read. */
type Other<Q extends Kind, V = unknown> = Q['isAsync'] extends true
  ? AsyncSource<V>
  : Traversable<V>;

/** The values and keys of a source of either kind. */
export type ValueIn<S> = S extends AsyncIterable<infer V> | (() => AsyncIterable<infer V>)
  ? V
  : ValueOf<S>;
export type KeyIn<S> = S extends { keys(): AsyncIterable<infer K> }
  ? K
  : S extends AsyncIterable<unknown> | (() => AsyncIterable<unknown>)
    ? number
    : KeyOf<S>;

/** What is left of a type without its falsy values. */
type Truthy<V> = Exclude<V, false | 0 | 0n | '' | null | undefined>;

/** The methods that build a query. Each returns a new one, reads nothing, and keeps keys unless it says not. */
export abstract class QuerySteps<V, K, Q extends Kind> extends QueryEnds<V, K, Q['isAsync']> {
  /** Keeps the elements that pass a test, or with no test those whose value is truthy. */
  filter(): Next<Truthy<V>, K, Q>;
  filter<T extends V>(guard: (value: V, key: K) => value is T): Next<T, K, Q>;
  filter(test: (value: V, key: K) => unknown): Next<V, K, Q>;
  filter(...test: unknown[]): unknown {
    // A test that is `undefined` is a mistake, which is not the same as no test.
    return this.#then(filter(test.length ? callable(test[0]) : Boolean));
  }

  /** The same as `filter`. */
  where(): Next<Truthy<V>, K, Q>;
  where<T extends V>(guard: (value: V, key: K) => value is T): Next<T, K, Q>;
  where(test: (value: V, key: K) => unknown): Next<V, K, Q>;
  where(...test: ((value: V, key: K) => unknown)[]): unknown {
    return test.length ? this.filter(test[0]) : this.filter();
  }

  /** Replaces each value. */
  map<T>(callback: (value: V, key: K) => T): Next<T, K, Q> {
    return this.#then(map(callable(callback)));
  }

  /** The same as `map`. */
  select<T>(callback: (value: V, key: K) => T): Next<T, K, Q> {
    return this.map(callback);
  }

  /** Replaces each element with those of a source, under its keys. An async query waits for one. */
  flatMap<S extends Other<Q>>(
    callback: (value: V, key: K) => Answer<S | null | undefined, Q['isAsync']>,
  ): Next<ValueIn<S>, KeyIn<S>, Q> {
    return this.#then(flatMap(callable(callback), this[STATE].engine.readAnswer));
  }

  /**
   * Replaces each value with the total so far, as `reduce` computes it. `initial` is not given out,
   * and every run starts from it uncopied, so return a new total. With no `initial`, the first value is the first total.
   */
  scan(callback: (total: V, value: V, key: K) => Answer<V, Q['isAsync']>): Next<V, K, Q>;
  scan<T>(callback: (total: T, value: V, key: K) => T, initial: T): Next<T, K, Q>;
  scan<T>(
    callback: (total: T, value: V, key: K) => Answer<T, Q['isAsync']>,
    initial: T,
  ): Next<T, K, Q>;
  scan(callback: unknown, ...initial: unknown[]): unknown {
    return this.#then(scan(reducerOf(callback), initial, this[STATE].engine.canWait));
  }

  /** Stops after `count` elements, and pulls nothing past the last. */
  limit(count: number): Next<V, K, Q> {
    return this.#then(limit(checkCount('Limit', count)));
  }

  /** Passes over the first `count` elements. */
  skip(count: number): Next<V, K, Q> {
    checkCount('Count', count);
    return this.#then(byPosition((position) => position >= count));
  }

  /** The same as `limit`, as the native iterator helpers name it. */
  take(count: number): Next<V, K, Q> {
    return this.limit(count);
  }

  /** The same as `skip`, as the native iterator helpers name it. */
  drop(count: number): Next<V, K, Q> {
    return this.skip(count);
  }

  /** Stops at the first element that fails a test. */
  takeWhile<T extends V>(guard: (value: V, key: K) => value is T): Next<T, K, Q>;
  takeWhile(test: (value: V, key: K) => unknown): Next<V, K, Q>;
  takeWhile(test: (value: V, key: K) => unknown): unknown {
    return this.#then(takeWhile(callable(test)));
  }

  /** Starts at the first element that fails a test. */
  dropWhile(test: (value: V, key: K) => unknown): Next<V, K, Q> {
    return this.#then(dropWhile(deciding(test)));
  }

  /** Keeps the first element, and every `size`th after it. */
  step(size: number): Next<V, K, Q> {
    checkRange('Step', size, 1);
    return this.#then(byPosition((position) => position % size === 0));
  }

  /** Keeps the elements at these positions, in the source's order, and stops after the last. */
  pick(positions: Iterable<number>): Next<V, K, Q> {
    const wanted = new Set(checkIterable('Positions', positions));
    for (const position of wanted) checkRange('Position', position, 0);
    return this.#then(
      byPosition((position) => wanted.has(position)),
      limit(wanted.size),
    );
  }

  /** Gathers the values into arrays of `size`, keyed from 0. The last may be shorter. */
  chunk(size: number): Next<V[], number, Q> {
    return this.#then(chunk(checkRange('Chunk size', size, 1)));
  }

  /** Gives each `size` values in a row as a new array, keyed from 0. Fewer values give none. */
  window(size: number): Next<V[], number, Q> {
    return this.#then(slidingWindow(checkRange('Window size', size, 1)));
  }

  /** Swaps keys and values. */
  flip(): Next<K, V, Q> {
    return this.#then(flip);
  }

  /** Replaces each key. */
  mapKeys<T>(callback: (value: V, key: K) => T): Next<V, T, Q> {
    return this.#then(mapKeys(deciding(callback)));
  }

  /** Numbers the elements from 0. */
  reindex(): Next<V, number, Q> {
    return this.#then(reindex);
  }

  /** Makes the keys the values, numbered from 0. */
  toKeys(): Next<K, number, Q> {
    return this.#then(flip, reindex);
  }

  /** Makes these values the keys of another source's. It ends with the shorter. */
  combine<S extends Other<Q>>(values: S): Next<ValueIn<S>, V, Q> {
    const part = (index: number) => (pair: unknown) => (pair as unknown[])[index];
    const plans = this.#read([values]);
    return withSteps(this, [zip(plans), mapKeys(part(0)), map(part(1))], plans);
  }

  /** Goes on with other sources. Each keeps its own keys, so keys may repeat. */
  concat<S extends Other<Q>[]>(
    ...others: S
  ): Next<V | ValueIn<S[number]>, K | KeyIn<S[number]>, Q> {
    return withPlan(this, concat([this[STATE].plan, ...this.#read(others)]));
  }

  /** Makes a tuple of each value and the next of each other source. It ends with the shortest. */
  zip<S extends Other<Q>[]>(...others: S): Next<[V, ...{ [I in keyof S]: ValueIn<S[I]> }], K, Q> {
    const plans = this.#read(others);
    return withSteps(this, [zip(plans)], plans);
  }

  /** Takes an element from each source in turn, until all have run out. */
  interleave<S extends Other<Q>[]>(
    ...others: S
  ): Next<V | ValueIn<S[number]>, K | KeyIn<S[number]>, Q> {
    const plans = this.#read(others);
    return withSteps(this, [interleave(plans)], plans);
  }

  /** Keeps the first of each value, or of each result of `by`. Equality is that of a `Set`. */
  unique(by: (value: V, key: K) => unknown = itself): Next<V, K, Q> {
    return this.#then(unique(deciding(by)));
  }

  /** Drops the elements that are in another source, which is read whole. `by` applies to both. */
  diff<S extends Other<Q>>(
    other: S,
    by: (value: V | ValueIn<S>, key: K | KeyIn<S>) => unknown = itself,
  ): Next<V, K, Q> {
    const plans = this.#read([other]);
    return withSteps(this, [byMembership(plans[0], deciding(by), false)], plans);
  }

  /** Keeps the elements that are in another source, which is read whole. `by` applies to both. */
  intersect<S extends Other<Q>>(
    other: S,
    by: (value: V | ValueIn<S>, key: K | KeyIn<S>) => unknown = itself,
  ): Next<V, K, Q> {
    const plans = this.#read([other]);
    return withSteps(this, [byMembership(plans[0], deciding(by), true)], plans);
  }

  /** Sorts by value, stably, in the default order or a comparator's. It holds every element. */
  sort(comparator?: Comparator<V>): Next<V, K, Q> {
    if (comparator === undefined) return this.sortBy(itself);
    return this.#then(sort(checkedComparator(measuring(comparator) as Comparator<unknown>)));
  }

  /**
   * Sorts by what a selector gives, in the default order, or with `descending` from the greatest
   * down. Ties stay in their first order. The selector runs once for each element.
   */
  sortBy(
    selector: (value: V, key: K) => unknown,
    options?: { descending?: boolean | undefined },
  ): Next<V, K, Q>;
  /** The form that serves as a callback, as in `selectors.map(query.sortBy, query)`. */
  sortBy(selector: (value: V, key: K) => unknown): Next<V, K, Q>;
  sortBy(selector: unknown, options?: { descending?: boolean | undefined }): unknown {
    return this.#then(sortBy(measuring(selector), options?.descending ? -1 : 1));
  }

  /** Gives the elements from last to first. It holds them all. */
  reverse(): Next<V, K, Q> {
    return this.#then(reverse);
  }

  /** Puts the elements in random order. It holds them all. `random` is like `Math.random`. */
  shuffle(random?: () => number): Next<V, K, Q> {
    return this.sample(Infinity, random);
  }

  /** Draws `count` elements at random, in one pass and with memory for that many. */
  sample(count: number, random: () => number = Math.random): Next<V, K, Q> {
    return this.#then(
      sample(checkCount('Count', count), checkFunction('The random source', random)),
    );
  }

  /** Runs the query `times` times over. A one-shot source needs `memoize()` first. */
  repeat(times: number): Next<V, K, Q> {
    return this.#then(repeat(checkCount('Times', times)));
  }

  /** Repeats without end, unless it is empty. */
  cycle(): Next<V, K, Q> {
    return this.repeat(Infinity);
  }

  /**
   * Computes each element once, for all later runs. So that they can go on, a run that stops early
   * leaves the source open.
   */
  memoize(): Next<V, K, Q> {
    return this.#then(memoize);
  }

  /** Replaces each object with a shallow copy, made by its own `clone()` if it has one. */
  cloned(): Next<V, K, Q> {
    return this.#then(map(shallowCopy));
  }

  /** Shows each element to a function as it passes. An async query waits for a promise from it. */
  tap(callback: (value: V, key: K) => unknown): Next<V, K, Q> {
    const look = callable(callback);
    if (this[STATE].engine.canWait) return this.#then(tapAndWait(look));
    return this.#then(map((value, key) => (look(value, key), value)));
  }

  #then<T>(...steps: Step[]): T {
    return withSteps(this, steps);
  }

  #read(sources: unknown[]): Plan[] {
    return sources.map(this[STATE].engine.read);
  }
}
