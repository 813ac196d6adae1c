import type { AbstractIterator } from '../core/abstract-iterator.js';
import type { IteratorAggregate, Traversable } from '../core/interfaces.js';
import { afterClosing } from '../core/loop/close.js';
import { Slot } from '../core/loop/cursor.js';
import { IteratorView } from '../core/loop/iterator-view.js';
import { entriesOf, keysOf, valuesOf } from '../core/loop/loop.js';
import type { KeyOf, Source, ValueOf } from '../core/source.js';
import { STATE } from '../core/state.js';
import { hasMethod } from '../core/values/has-method.js';
import { isMap } from '../core/values/realms.js';
import { asyncEngine, AsyncQuery } from './async-query.js';
import { withSteps, type Engine } from './engine.js';
import { FeedCursor } from './feed-cursor.js';
import { QuerySteps, type KeyIn, type Kind, type ValueIn } from './query-steps.js';
import { answerPlanOf, asyncPlanOf, planOf, type AsyncSource } from './sources.js';
import { merge } from './steps/merge.js';
import { unpair } from './steps/transform.js';

/**
 * A lazy, keyed pipeline over any source. It is immutable: a step returns a new query, and nothing
 * is read until a loop or an end runs it. It can be run again if its source can.
 *
 * To see how the steps work, begin with `Pull` in `feed.ts`.
 *
 * @example
 * ```ts
 * const stock = new Map([['tea', 4], ['cake', 0], ['jam', 2]]);
 * const available = Query.from(stock).filter((count) => count > 0);
 * available.toKeys().toArray(); // => ['tea', 'jam']
 * available.sum(); // => 6
 * ```
 */
export class Query<V = unknown, K = unknown>
  extends QuerySteps<V, K, SyncKind>
  implements Iterable<V>, IteratorAggregate<V, K>
{
  /** A query over a source. `null` and `undefined` are empty. */
  static from<V, K = unknown, S extends Traversable = Traversable<V, K>>(
    source: Source<V, K, S>,
  ): Query<V, K>;
  static from<S extends Traversable = never[]>(
    source: S | null | undefined,
  ): Query<ValueOf<S>, KeyOf<S>>;
  static from(source: unknown): Query {
    return new Query({ plan: planOf(source ?? []), engine: syncEngine });
  }

  /**
   * A query over pairs of key and value: PHP's `yield $key => $value`. Keys may be of any type, and
   * may repeat. `null` and `undefined` are empty.
   *
   * @throws TypeError for an async source, and in a run for an entry that is not an array.
   * @example
   * ```ts
   * const prices = Query.fromEntries(function* () {
   *   yield ['tea', 3];
   *   yield ['cake', 5];
   * });
   * prices.filter((price) => price > 4).toObject(); // => { cake: 5 }
   * ```
   */
  static fromEntries<V, K>(
    source: Iterable<readonly [K, V]> | (() => Iterable<readonly [K, V]>) | null | undefined,
  ): Query<V, K>;
  static fromEntries(source: Traversable | null | undefined): Query {
    if (hasMethod(source, Symbol.asyncIterator) && !hasMethod(source, Symbol.iterator)) {
      throw new TypeError('The pairs are async: use fromAsync(), and then mapKeys() and map()');
    }
    // `from` takes the pairs of a `Map` apart already.
    return isMap(source) ? Query.from(source) : withSteps(Query.from(source), [unpair]);
  }

  /** The same steps over an async iterable or an async generator function, or any other source. */
  static fromAsync<S extends AsyncSource = never[]>(
    source: S | null | undefined,
  ): AsyncQuery<ValueIn<S>, KeyIn<S>> {
    return Reflect.construct(AsyncQuery, [
      { plan: asyncPlanOf(source ?? []), engine: asyncEngine },
    ]);
  }

  /**
   * An async query of the elements of several sources, as they arrive. Each keeps its own keys. It
   * reads at most one element ahead in each, and an error or an early end closes them all.
   *
   * @example
   * ```ts
   * const [clicks, keys] = [new Subject<number>(), new Subject<string>()];
   * const inputs = Query.merge(clicks, keys).take(2).toArray();
   * keys.notify('a');
   * setTimeout(() => clicks.notify(1));
   * await inputs; // => ['a', 1]
   * ```
   */
  static merge<S extends AsyncSource[]>(
    ...sources: S
  ): AsyncQuery<ValueIn<S[number]>, KeyIn<S[number]>> {
    const plans = sources.map(asyncPlanOf);
    return withSteps(Query.fromAsync([]), [() => merge(plans)], plans);
  }

  /** The same elements and keys as an async query, which has `mapAsync`. */
  toAsync(): AsyncQuery<V, K> {
    return Reflect.construct(AsyncQuery, [{ plan: this[STATE].plan, engine: asyncEngine }]);
  }

  /** A cursor over the query, which is how SPL's wrappers take one. Rewinding runs it again. */
  getIterator(): AbstractIterator<V, K> {
    return new IteratorView(new FeedCursor<V, K>(this[STATE].plan));
  }

  [Symbol.iterator](): IteratorObject<V, undefined> {
    return this.values();
  }

  /** The values. */
  values(): IteratorObject<V, undefined> {
    return valuesOf(this.#start());
  }

  /** The keys. */
  keys(): IteratorObject<K, undefined> {
    return keysOf(this.#start());
  }

  /** Pairs of key and value. */
  entries(): IteratorObject<[K, V], undefined> {
    return entriesOf(this.#start());
  }

  #start(): FeedCursor<V, K> {
    const { plan } = this[STATE];
    return new FeedCursor(plan, plan());
  }
}

interface SyncKind extends Kind {
  isAsync: false;
  query: Query<this['value'], this['key']>;
}

const syncEngine: Engine = {
  canWait: false,
  read: planOf,
  readAnswer: answerPlanOf,
  run(plan, visit, result) {
    const { pull, close } = plan();
    const slot = new Slot();
    try {
      while (pull(slot) && visit(slot.value, slot.key) !== false);
    } catch (error) {
      throw afterClosing(close, error);
    }
    close();
    return result();
  },
};
