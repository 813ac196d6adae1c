import { STATE } from '../core/state.js';
import { checkFunction } from '../core/values/checks.js';
import { compare } from '../core/values/compare.js';
import { wrongType } from '../core/values/describe.js';
import { isPromise } from '../core/values/realms.js';
import { checkValue, deciding, itself, measuring } from './answers.js';
import type { QueryState, Visit } from './engine.js';
import { reducerOf, runningTotal } from './running-total.js';

/** What an end gives: `T`, or a promise of it if the query is async. */
export type Result<T, IsAsync> = IsAsync extends true ? Promise<T> : T;

/** What a callback may give for a `T`: an async query also takes a promise of it. */
export type Answer<T, IsAsync> = IsAsync extends true ? T | PromiseLike<T> : T;

/** An object with keys `P`. Where those are a few known names, any of them may be missing. */
type ObjectOf<P extends PropertyKey, V> =
  Record<never, never> extends Record<P, unknown> ? Record<P, V> : Partial<Record<P, V>>;

/** The methods that run a query. Each closes the source, however it ends. */
export abstract class QueryEnds<V, K, IsAsync extends boolean> {
  readonly #state: QueryState;

  protected constructor(state: QueryState) {
    this.#state = state;
  }

  /** The values. */
  toArray(): Result<V[], IsAsync> {
    const values: V[] = [];
    return this.#run(
      (value) => values.push(value),
      () => values,
    );
  }

  /** The keys and values. Where a key repeats, the last value wins. */
  toMap(): Result<Map<K, V>, IsAsync> {
    const map = new Map<K, V>();
    return this.#run(
      (value, key) => map.set(key, value),
      () => map,
    );
  }

  /**
   * The keys and values as a plain object, in which `__proto__` is a key like any other. Where a key
   * repeats, the last value wins.
   *
   * @throws TypeError for a key that is not a string, a number or a symbol.
   */
  toObject<P extends PropertyKey>(this: {
    keys(): Iterable<P> | AsyncIterable<P>;
  }): Result<ObjectOf<P, V>, IsAsync>;
  toObject(): unknown {
    // Until it is full it has no prototype, so that no key meets an inherited setter.
    const object: Record<PropertyKey, V> = Object.create(null);
    const visit = (value: V, key: K) => {
      object[checkPropertyKey(key)] = value;
    };
    return this.#run(visit, () => {
      if (this.#state.engine.canWait && isPromise(object)) {
        throw new TypeError('A promise cannot give an object with a then() method: use toMap()');
      }
      return Object.setPrototypeOf(object, Object.prototype);
    });
  }

  /** The distinct values. */
  toSet(): Result<Set<V>, IsAsync> {
    return this.#fold((set, value) => set.add(value), new Set<V>());
  }

  /** The values as one string, as an array's `join` makes it. @throws TypeError for a promise. */
  join(separator?: string): Result<string, IsAsync> {
    const values: V[] = [];
    return this.#run(
      (value) => values.push(checkValue(value)),
      () => values.join(separator),
    );
  }

  /**
   * Folds the values into one. With no `initial`, it starts from the first, if there is one. An async
   * query waits for the callback. If `initial` is a promise, the total stays one, to be chained.
   */
  reduce(callback: (total: V, value: V, key: K) => V): Result<V | undefined, IsAsync>;
  reduce(
    callback: (total: V, value: V, key: K) => Answer<V, IsAsync>,
  ): Result<V | undefined, IsAsync>;
  reduce<T>(callback: (total: T, value: V, key: K) => T, initial: T): Result<T, IsAsync>;
  reduce<T>(
    callback: (total: T, value: V, key: K) => Answer<T, IsAsync>,
    initial: T,
  ): Result<T, IsAsync>;
  reduce(callback: unknown, ...initial: unknown[]): unknown {
    const { state, add } = runningTotal(reducerOf(callback), initial, this.#state.engine.canWait);
    return this.#run(add, () => state.total);
  }

  /** Calls a function for each element. An async query waits for a promise that it returns. */
  forEach(callback: (value: V, key: K) => unknown): Result<void, IsAsync> {
    checkFunction('Callback', callback);
    return this.#run(
      (value, key) => callback(value, key) || undefined,
      () => {},
    );
  }

  /** The number of elements. */
  count(): Result<number, IsAsync> {
    return this.#fold((count) => count + 1, 0);
  }

  /** The first value, or the first that passes a test. It reads no further. */
  first<T extends V>(guard: (value: V, key: K) => value is T): Result<T | undefined, IsAsync>;
  first(test?: (value: V, key: K) => unknown): Result<V | undefined, IsAsync>;
  first(test: Visit<V, K> = () => true): unknown {
    return this.#find(test, true, (found) => found?.value);
  }

  /** The first value that passes a test, as the native iterator helpers name it. */
  find<T extends V>(guard: (value: V, key: K) => value is T): Result<T | undefined, IsAsync>;
  find(test: (value: V, key: K) => unknown): Result<V | undefined, IsAsync>;
  find(test: Visit<V, K>): unknown {
    return this.first(checkFunction('Callback', test));
  }

  /** The last value, or the last that passes a test. It reads to the end. */
  last<T extends V>(guard: (value: V, key: K) => value is T): Result<T | undefined, IsAsync>;
  last(test?: (value: V, key: K) => unknown): Result<V | undefined, IsAsync>;
  last(test: Visit<V, K> = () => true): unknown {
    const passes = deciding(test);
    return this.#fold<V | undefined>(
      (last, value, key) => (passes(value, key) ? value : last),
      undefined,
    );
  }

  /** Whether any element passes a test. It stops at the first that does. */
  some(test: (value: V, key: K) => unknown): Result<boolean, IsAsync> {
    return this.#find(test, true, (found) => !!found);
  }

  /** Whether all elements pass a test. It stops at the first that does not. */
  every(test: (value: V, key: K) => unknown): Result<boolean, IsAsync> {
    return this.#find(test, false, (found) => !found);
  }

  /** The values that pass a test, and then the rest. A type guard narrows both. */
  partition<T extends V>(
    guard: (value: V, key: K) => value is T,
  ): Result<[T[], Exclude<V, T>[]], IsAsync>;
  partition(test: (value: V, key: K) => unknown): Result<[V[], V[]], IsAsync>;
  partition(test: Visit<V, K>): unknown {
    const passes = deciding(test);
    const passed: V[] = [];
    const rest: V[] = [];
    return this.#run(
      (value, key) => (passes(value, key) ? passed : rest).push(value),
      () => [passed, rest],
    );
  }

  /** The values, each under the key that a selector gives. Where a key repeats, the last value wins. */
  keyBy<G>(selector: (value: V, key: K) => G): Result<Map<G, V>, IsAsync> {
    const keyOf = deciding(selector);
    return this.#fold((map, value, key) => map.set(keyOf(value, key) as G, value), new Map<G, V>());
  }

  /** The values, in a list for each group, in the order in which the groups first appear. */
  groupBy<G>(groupOf: (value: V, key: K) => G): Result<Map<G, V[]>, IsAsync> {
    const decide = deciding(groupOf);
    return this.#fold((groups, value, key) => {
      const group = decide(value, key) as G;
      if (!groups.get(group)?.push(value)) groups.set(group, [value]);
      return groups;
    }, new Map<G, V[]>());
  }

  /** The number of elements in each group, in the order in which the groups first appear. */
  countBy<G>(groupOf: (value: V, key: K) => G): Result<Map<G, number>, IsAsync> {
    const decide = deciding(groupOf);
    return this.#fold((counts, value, key) => {
      const group = decide(value, key) as G;
      return counts.set(group, (counts.get(group) ?? 0) + 1);
    }, new Map<G, number>());
  }

  /**
   * The sum of the values, or of what a selector gives. For no elements it is 0.
   *
   * @throws TypeError for one that is not a number.
   */
  sum(this: Iterable<number> | AsyncIterable<number>): Result<number, IsAsync>;
  sum(selector: (value: V, key: K) => number): Result<number, IsAsync>;
  sum(selector: Visit<V, K> = itself): Result<number, IsAsync> {
    checkFunction('Callback', selector);
    return this.#fold((sum, value, key) => sum + checkNumber(selector(value, key)), 0);
  }

  /** The product, which for no elements is 1. */
  product(this: Iterable<number> | AsyncIterable<number>): Result<number, IsAsync>;
  product(): Result<number, IsAsync> {
    return this.#fold((product, value) => product * checkNumber(value), 1);
  }

  /** The mean of the values, or of what a selector gives. For no elements it is `undefined`. */
  average(this: Iterable<number> | AsyncIterable<number>): Result<number | undefined, IsAsync>;
  average(selector: (value: V, key: K) => number): Result<number | undefined, IsAsync>;
  average(selector: Visit<V, K> = itself): Result<number | undefined, IsAsync> {
    checkFunction('Callback', selector);
    let sum = 0;
    let count = 0;
    const visit = (value: V, key: K) => {
      sum += checkNumber(selector(value, key));
      count++;
    };
    return this.#run(visit, () => (count ? sum / count : undefined));
  }

  /** The first value that is least in the default order, or for which a selector gives the least. */
  min(selector: (value: V, key: K) => unknown = itself): Result<V | undefined, IsAsync> {
    return this.#best(selector, (order) => order < 0);
  }

  /** The first value that is greatest in the default order, or for which a selector gives the most. */
  max(selector: (value: V, key: K) => unknown = itself): Result<V | undefined, IsAsync> {
    return this.#best(selector, (order) => order > 0);
  }

  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** @internal */
  get [STATE](): QueryState {
    return this.#state;
  }

  #run<T>(visit: Visit<V, K>, result: () => T): Result<T, IsAsync> {
    const { engine, plan } = this.#state;
    return engine.run(plan, visit as Visit, result) as Result<T, IsAsync>;
  }

  /** Like `reduce`, for a total of the query's own making, which is never waited for. */
  #fold<T>(add: (total: T, value: V, key: K) => T, initial: T): Result<T, IsAsync> {
    const state = { total: initial };
    const visit = (value: V, key: K) => {
      state.total = add(state.total, value, key);
    };
    return this.#run(visit, () => state.total);
  }

  #best(
    selector: Visit<V, K>,
    isBetter: (order: number) => boolean,
  ): Result<V | undefined, IsAsync> {
    const rankOf = measuring(selector);
    let best: { value: V; rank: unknown } | undefined;
    const visit = (value: V, key: K) => {
      const rank = rankOf(value, key);
      if (!best || isBetter(compare(rank, best.rank))) best = { value, rank };
    };
    return this.#run(visit, () => best?.value);
  }

  #find<T>(
    test: Visit<V, K>,
    wanted: boolean,
    result: (found?: { value: V }) => T,
  ): Result<T, IsAsync> {
    const passes = deciding(test);
    let found: { value: V } | undefined;
    const visit = (value: V, key: K) => {
      if (!!passes(value, key) === wanted) found = { value };
      return !found;
    };
    return this.#run(visit, () => result(found));
  }
}

function checkNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  throw wrongType('Each value', 'a number', checkValue(value));
}

function checkPropertyKey(key: unknown): PropertyKey {
  if (typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol') return key;
  throw wrongType('Each key of an object', 'a string, a number or a symbol', checkValue(key));
}
