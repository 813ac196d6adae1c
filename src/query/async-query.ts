import { Slot } from '../core/loop/cursor.js';
import { checkSignal, wrapBareSignal, type AbortSignalLike } from '../core/signal.js';
import { STATE } from '../core/state.js';
import { checkOptions, unlessKey } from '../core/values/check-options.js';
import { checkCount } from '../core/values/checks.js';
import { wrongType } from '../core/values/describe.js';
import { isPromise } from '../core/values/realms.js';
import { ValueError } from '../exceptions/value-error.js';
import { callable } from './answers.js';
import { asyncValues } from './async-values.js';
import { withSteps, type Engine } from './engine.js';
import { closeQuietly } from './feed.js';
import { QuerySteps, type Kind } from './query-steps.js';
import { asyncAnswerPlanOf, asyncPlanOf } from './sources.js';
import { abortOn } from './steps/abort.js';
import { mapAsync } from './steps/map-async.js';

/**
 * A `Query` over a source that has to be waited for; `Query.fromAsync` makes one. It works in
 * `for await`, its ends return promises, and it pulls no faster than it is read.
 *
 * `mapAsync`, `flatMap`, `tap`, `scan`, `reduce` and `forEach` wait for their callbacks. A promise
 * from a test or a selector is a `TypeError`: compute the answer with `mapAsync` first.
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
   * Replaces each value with what a promise gives. Up to `concurrency` calls, 1 by default, are under
   * way at once. Results come in the source's order, or with `ordered: false` as they are ready.
   *
   * It reads `backpressure` elements ahead: that many results may be under way or waiting to be read.
   * The default is `concurrency`; with more, the other calls go on while one is slow.
   *
   * Aborting `signal` fails the run with the signal's reason, closes the source and starts no more calls.
   *
   * @throws ValueError if `backpressure` is less than `concurrency`.
   */
  mapAsync<T>(
    callback: (value: V, key: K) => T,
    options?: {
      concurrency?: number | undefined;
      backpressure?: number | undefined;
      ordered?: boolean | undefined;
      signal?: AbortSignalLike | undefined;
    },
  ): AsyncQuery<Awaited<T>, K> {
    options = wrapBareSignal(checkOptions(unlessKey(options, arguments.length)));
    const concurrency = checkCount('Concurrency', options?.concurrency ?? 1, 1);
    const backpressure = checkCount('Backpressure', options?.backpressure ?? concurrency, 1);
    if (backpressure < concurrency) {
      throw new ValueError(
        `Backpressure must be at least the concurrency, ${concurrency}, got ${backpressure}`,
      );
    }
    const ordered = options?.ordered ?? true;
    const signal = checkSignal(options?.signal);
    if (typeof ordered !== 'boolean') throw wrongType('The option ordered', 'a boolean', ordered);
    const step = mapAsync(callable(callback), { concurrency, backpressure, ordered, signal });
    return withSteps(this, signal ? [step, abortOn(signal)] : [step]);
  }

  /** This query, which is async already. */
  toAsync(): AsyncQuery<V, K> {
    return this;
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<V> {
    return this.values();
  }

  /** The values. */
  values(): AsyncIterableIterator<V> {
    return asyncValues(this[STATE].plan);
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
  canWait: true,
  read: asyncPlanOf,
  readAnswer: asyncAnswerPlanOf,
  async run(plan, visit, result) {
    const { pull, close } = plan();
    const slot = new Slot();
    try {
      for (let answer: unknown; (answer = pull(slot));) {
        if (answer === true) answer = visit(slot.value, slot.key);
        if (answer === false) break;
        if (isPromise(answer)) await answer;
      }
    } catch (error) {
      await closeQuietly(close);
      throw error;
    }
    await close();
    return result();
  },
};
