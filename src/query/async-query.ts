import { Slot } from '../core/loop/cursor.js';
import { STATE } from '../core/state.js';
import { checkCount, checkFunction } from '../core/values/checks.js';
import { withSteps, type Engine } from './engine.js';
import type { Callback } from './feed.js';
import { QuerySteps, type Kind } from './query-steps.js';
import { asyncPlanOf } from './sources.js';
import { mapAsync } from './steps/map-async.js';

/**
 * A `Query` over a source that has to be waited for; `Query.fromAsync` makes one. It works in
 * `for await`, its ends return promises, and it pulls no faster than it is read.
 *
 * The steps' callbacks are synchronous. To wait for something, use `mapAsync`.
 *
 * @example
 * ```ts
 * async function* pages() { yield [1, 2]; yield [3]; }
 * const doubled = Query.fromAsync(pages).flatMap((page) => page).mapAsync(async (n) => n * 2);
 * await doubled.toArray(); // => [2, 4, 6]
 * ```
 */
export class AsyncQuery<V = unknown, K = unknown>
  extends QuerySteps<V, K, AsyncKind>
  implements AsyncIterable<V>
{
  /**
   * Replaces each value with what a promise gives, in the source's order. Up to `concurrency` calls,
   * 1 by default, are under way at once, so it reads that many elements ahead.
   */
  mapAsync<T>(
    callback: (value: V, key: K) => T,
    options?: { concurrency?: number },
  ): AsyncQuery<Awaited<T>, K> {
    const concurrency = checkCount('Concurrency', options?.concurrency ?? 1, 1);
    return withSteps(this, [
      mapAsync(checkFunction('Callback', callback) as Callback, concurrency),
    ]);
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<V> {
    return this.values();
  }

  /** The values. */
  async *values(): AsyncIterableIterator<V> {
    const { pull, close } = this[STATE].plan();
    const slot = new Slot<V, K>();
    try {
      for (let answer; (answer = pull(slot));) {
        if (answer === true) yield slot.value;
        else await answer;
      }
    } finally {
      await close();
    }
  }

  /** The keys. */
  keys(): AsyncIterableIterator<K> {
    return this.flip().values();
  }

  /** Pairs of key and value. */
  entries(): AsyncIterableIterator<[K, V]> {
    return this.map((value, key): [K, V] => [key, value]).values();
  }
}

interface AsyncKind extends Kind {
  isAsync: true;
  query: AsyncQuery<this['value'], this['key']>;
}

/** @internal */
export const asyncEngine: Engine = {
  read: asyncPlanOf,

  test(test) {
    const callback = checkFunction('Callback', test) as Callback;
    return (value, key) => {
      const answer = callback(value, key);
      if (!(answer instanceof Promise) || answer === value) return answer;
      throw new TypeError(
        'A promise would always count as true: compute the answer with mapAsync() first',
      );
    };
  },

  async run(plan, visit, result) {
    const { pull, close } = plan();
    const slot = new Slot();
    try {
      for (let answer: unknown; (answer = pull(slot));) {
        if (answer === true) answer = visit(slot.value, slot.key);
        if (answer === false) break;
        if ((answer as Partial<Promise<unknown>> | undefined)?.then) await answer;
      }
    } finally {
      await close();
    }
    return result();
  },
};
