import { afterClosing } from '../core/loop/close.js';
import { CLOSE, SHORTCUT, type Slot } from '../core/loop/cursor.js';
import type { AbstractIterator } from '../core/abstract-iterator.js';
import type { IteratorAggregate, Traversable } from '../core/interfaces.js';
import { IteratorView } from '../core/loop/iterator-view.js';
import { loop } from '../core/loop/loop.js';
import { NativeCursor } from '../core/loop/native-cursor.js';
import type { KeyOf, Source, ValueOf } from '../core/source.js';
import { AsyncQuery } from './async-query.js';
import { newSlot, type Feed, type Plan } from './feed.js';
import { RUN, type Visit } from './query-ends.js';
import { QuerySteps, READ, type KeyIn, type ValueIn } from './query-steps.js';
import { asyncPlanOf, PLAN, planOf, type AsyncSource } from './sources.js';

/**
 * A lazy, keyed pipeline over any source. It is immutable: a step returns a new query, and nothing
 * is read until a loop or an end runs it. It can be run again if its source can.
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
  extends QuerySteps<V, K, false>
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
    return new Query(planOf(source ?? []) as never);
  }

  /** The same steps over an async iterable or an async generator function, or any other source. */
  static fromAsync<S extends AsyncSource = never[]>(
    source: S | null | undefined,
  ): AsyncQuery<ValueIn<S>, KeyIn<S>> {
    return Reflect.construct(AsyncQuery, [asyncPlanOf(source ?? [])]);
  }

  /** A cursor over the query, which is how SPL's wrappers take one. Rewinding runs it again. */
  getIterator(): AbstractIterator<V, K> {
    return new IteratorView(new NativeCursor(() => this.entries(), true) as never);
  }

  [Symbol.iterator](): IteratorObject<V, undefined> {
    return this.values();
  }

  /** The values. */
  values(): IteratorObject<V, undefined> {
    return loop(new FeedCursor(this[PLAN]) as never);
  }

  /** The keys. */
  keys(): IteratorObject<K, undefined> {
    return this.flip().values();
  }

  /** Pairs of key and value. */
  entries(): IteratorObject<[K, V], undefined> {
    return this.map((value, key): [K, V] => [key, value]).values();
  }

  /** @internal */
  [READ](source: unknown): Plan {
    return planOf(source);
  }

  /** @internal */
  [RUN]<T>(visit: Visit<V, K>, result: () => T): T {
    const { pull, close } = this[PLAN]();
    const slot = newSlot() as Slot<V, K>;
    try {
      while (pull(slot) && visit(slot.value, slot.key) !== false);
    } catch (error) {
      throw afterClosing(close, error);
    }
    close();
    return result();
  }
}

/** As much of a cursor as a `for...of` needs. After the first element, the loop calls `pull` itself. */
class FeedCursor {
  readonly #feed: Feed;
  readonly #first = newSlot();

  constructor(plan: Plan) {
    this.#feed = plan();
  }

  rewind(): void {}

  valid(): boolean {
    return this.#feed.pull(this.#first) as boolean;
  }

  current(): unknown {
    return this.#first.value;
  }

  [SHORTCUT](): Feed['pull'] {
    return this.#feed.pull;
  }

  [CLOSE](): void {
    this.#feed.close();
  }
}
