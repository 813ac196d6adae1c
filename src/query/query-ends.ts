import { STATE } from '../core/state.js';
import { checkFunction } from '../core/values/checks.js';
import { compare } from '../core/values/compare.js';
import { wrongType } from '../core/values/describe.js';
import type { QueryState, Visit } from './engine.js';

/** What an end gives: `T`, or a promise of it if the query is async. */
export type Result<T, IsAsync> = IsAsync extends true ? Promise<T> : T;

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

  /** Folds the values into one. With no `initial`, it starts from the first, if there is one. */
  reduce(callback: (total: V, value: V, key: K) => V): Result<V | undefined, IsAsync>;
  reduce<T>(callback: (total: T, value: V, key: K) => T, initial: T): Result<T, IsAsync>;
  reduce<T>(callback: (total: T, value: V, key: K) => T, ...initial: T[]): unknown {
    checkFunction('Callback', callback);
    const state = { total: initial[0], hasTotal: initial.length > 0 };
    const visit = (value: V, key: K) => {
      state.total = state.hasTotal ? callback(state.total, value, key) : (value as V & T);
      state.hasTotal = true;
    };
    return this.#run(visit, () => state.total);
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
    return this.reduce((count) => count + 1, 0);
  }

  /** The first value, or the first that passes a test. It reads no further. */
  first<T extends V>(guard: (value: V, key: K) => value is T): Result<T | undefined, IsAsync>;
  first(test?: (value: V, key: K) => unknown): Result<V | undefined, IsAsync>;
  first(test: Visit<V, K> = () => true): unknown {
    return this.#find(test, true, (found) => found?.value);
  }

  /** Whether any element passes a test. It stops at the first that does. */
  some(test: (value: V, key: K) => unknown): Result<boolean, IsAsync> {
    return this.#find(test, true, (found) => !!found);
  }

  /** Whether all elements pass a test. It stops at the first that does not. */
  every(test: (value: V, key: K) => unknown): Result<boolean, IsAsync> {
    return this.#find(test, false, (found) => !found);
  }

  /** The values, in a list for each group, in the order in which the groups first appear. */
  groupBy<G>(groupOf: (value: V, key: K) => G): Result<Map<G, V[]>, IsAsync> {
    checkFunction('Callback', groupOf);
    return this.reduce((groups, value, key) => {
      const group = groupOf(value, key);
      if (!groups.get(group)?.push(value)) groups.set(group, [value]);
      return groups;
    }, new Map<G, V[]>());
  }

  /** The sum, which for no elements is 0. @throws TypeError for a value that is not a number. */
  sum(this: Iterable<number> | AsyncIterable<number>): Result<number, IsAsync>;
  sum(): Result<number, IsAsync> {
    return this.reduce((sum, value) => sum + checkNumber(value), 0);
  }

  /** The product, which for no elements is 1. */
  product(this: Iterable<number> | AsyncIterable<number>): Result<number, IsAsync>;
  product(): Result<number, IsAsync> {
    return this.reduce((product, value) => product * checkNumber(value), 1);
  }

  /** The mean, or `undefined` for no elements. */
  average(this: Iterable<number> | AsyncIterable<number>): Result<number | undefined, IsAsync>;
  average(): Result<number | undefined, IsAsync> {
    let sum = 0;
    let count = 0;
    const visit = (value: V) => {
      sum += checkNumber(value);
      count++;
    };
    return this.#run(visit, () => (count ? sum / count : undefined));
  }

  /** The least value in the default order, or `undefined` for no elements. */
  min(): Result<V | undefined, IsAsync> {
    return this.reduce((least, value) => (compare(value, least) < 0 ? value : least));
  }

  /** The greatest value in the default order, or `undefined` for no elements. */
  max(): Result<V | undefined, IsAsync> {
    return this.reduce((greatest, value) => (compare(value, greatest) > 0 ? value : greatest));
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

  #find<T>(
    test: Visit<V, K>,
    wanted: boolean,
    result: (found?: { value: V }) => T,
  ): Result<T, IsAsync> {
    test = this.#state.engine.test(test);
    let found: { value: V } | undefined;
    const visit = (value: V, key: K) => {
      if (!!test(value, key) === wanted) found = { value };
      return !found;
    };
    return this.#run(visit, () => result(found));
  }
}

function checkNumber(value: unknown): number {
  if (typeof value !== 'number') throw wrongType('Each value', 'a number', value);
  return value;
}
