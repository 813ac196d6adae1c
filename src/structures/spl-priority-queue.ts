import type { OrUndefined } from '../core/values/check-options.js';
import { checkFunction, checkObject } from '../core/values/checks.js';
import { compare, type Comparator } from '../core/values/compare.js';
import { describe, wrongType } from '../core/values/describe.js';
import { RuntimeException } from '../exceptions/runtime-exception.js';
import { AbstractHeap } from './heap/abstract-heap.js';
import type { Entry } from './heap/queue/entry.js';
import {
  EXTR_BOTH,
  EXTR_DATA,
  EXTR_PRIORITY,
  QueueState,
  type QueueOrder,
} from './heap/queue/queue-state.js';
import { stateOf } from './heap/state-of.js';

/** What a priority queue hands out under the extract flag `F`. */
export type Extracted<V, P, F extends number> = number extends F
  ? V | P | { data: V; priority: P }
  : F extends 3
    ? { data: V; priority: P }
    : F extends 2
      ? P
      : V;

/** The options of an {@link SplPriorityQueue}. */
export interface PriorityQueueOptions<P = unknown> {
  /** Serve equal priorities first in, first out. Without it, they come in PHP's order. */
  stable?: boolean;
  /** Serve the lowest priority first, as a cost or a distance. */
  lowestFirst?: boolean;
  /** Orders priorities from low to high, as for `Array.prototype.sort`. */
  compare?: Comparator<P>;
}

/**
 * A queue that serves the highest priority first, or with `lowestFirst` the lowest.
 *
 * | operation | cost |
 * | --- | --- |
 * | `top`, `peek`, `topPriority`, `count` | O(1) |
 * | `insert`, `extract` | O(log n) |
 * | `has`, `getPriority` | O(1) |
 * | `remove`, `setPriority` | O(log n) |
 * | `for...of`, `toArray` | O(n log n) |
 *
 * The first call that looks for a value builds an index, in O(n).
 *
 * @example
 * ```ts
 * const tasks = new SplPriorityQueue<string>();
 * tasks.insert('sweep', 1);
 * tasks.insert('put out fire', 9);
 * tasks.extract(); // => 'put out fire'
 * tasks.setExtractFlags(SplPriorityQueue.EXTR_BOTH).top(); // => { data: 'sweep', priority: 1 }
 * ```
 */
export class SplPriorityQueue<V = unknown, P = number, F extends number = 1> extends AbstractHeap<
  V,
  Entry<V, P>,
  Extracted<V, P, F>
> {
  /** Hand out the value. */
  static readonly EXTR_DATA = 1;
  /** Hand out the priority. */
  static readonly EXTR_PRIORITY = 2;
  /** Hand out `{ data, priority }`. */
  static readonly EXTR_BOTH = 3;

  readonly #order: QueueOrder<P>;
  /** The constructor's entries, until they are first needed. */
  #entries: (readonly [V, P])[] | undefined;
  #state: QueueState<V, P, Extracted<V, P, F>> | undefined;

  /** @param entries Pairs of value and priority, such as a `Map`. */
  constructor(
    entries?: Iterable<readonly [value: V, priority: P]>,
    options?: OrUndefined<PriorityQueueOptions<P>>,
  );
  constructor(options?: OrUndefined<PriorityQueueOptions<P>>);
  constructor(
    first?: Iterable<readonly [V, P]> | OrUndefined<PriorityQueueOptions<P>>,
    options?: OrUndefined<PriorityQueueOptions<P>>,
  ) {
    super();
    if (first != null && Symbol.iterator in checkObject('Entries', first)) {
      this.#entries = Array.from(first as Iterable<readonly [V, P]>, checkPair);
    } else {
      options ??= first as PriorityQueueOptions<P>;
    }
    // A subclass may pass on an argument that was meant for itself.
    if (new.target === SplPriorityQueue) checkQueueOptions(options);
    this.#order = {
      isStable: !!options?.stable,
      isLowestFirst: !!options?.lowestFirst,
      compare: checkFunction('compare', options?.compare ?? compare),
    };
    // With no subclass to wait for, a bad priority can be reported at once.
    if (this.#entries && new.target === SplPriorityQueue) this.count();
  }

  /** Positive if priority `a` is higher than `b`, negative if it is lower, and otherwise 0. */
  compare(a: P, b: P): number {
    return this.#order.compare(a, b);
  }

  /** @throws TypeError if the priority is `NaN`, or has no order with the others. */
  insert(value: V, priority: P): void {
    const state = stateOf(this);
    state.push(state.entry(value, priority));
  }

  /** The priority of the top. @throws RuntimeException if the queue is empty or corrupted. */
  topPriority(): P {
    return stateOf(this).heap.top('peek at').priority;
  }

  /** Whether a value is in the queue. */
  has(value: V): boolean {
    return stateOf(this).indexOf(value) >= 0;
  }

  /** The priority of the occurrence that `setPriority` would change, or `undefined` if there is none. */
  getPriority(value: V): P | undefined {
    const state = stateOf(this);
    const index = state.indexOf(value);
    return index < 0 ? undefined : state.heap.at(index).priority;
  }

  /** Removes one occurrence of a value, and says whether there was one. */
  remove(value: V): boolean {
    const state = stateOf(this);
    const index = state.indexOf(value);
    if (index >= 0) state.removeAt(index);
    return index >= 0;
  }

  /**
   * Gives one occurrence of a value a new priority, as if it were removed and inserted again, and
   * says whether there was one.
   */
  setPriority(value: V, priority: P): boolean {
    const state = stateOf(this);
    const index = state.indexOf(value);
    if (index < 0) return false;
    if (this.insert === SplPriorityQueue.prototype.insert) {
      state.replaceAt(index, state.entry(value, priority));
    } else {
      state.reinsert(index, () => this.insert(value, priority));
    }
    return true;
  }

  /** The `EXTR_*` flag in force. */
  getExtractFlags(): F {
    return stateOf(this).flags as F;
  }

  /**
   * Chooses what the queue hands out, and returns the same queue, typed for that choice.
   *
   * @throws RuntimeException unless it is one of the three `EXTR_*` constants.
   */
  setExtractFlags<G extends number>(flags: G): SplPriorityQueue<V, P, G> {
    if (flags !== EXTR_DATA && flags !== EXTR_PRIORITY && flags !== EXTR_BOTH) {
      throw new RuntimeException(`Unknown flag ${describe(flags)}`);
    }
    stateOf(this).flags = flags;
    return this as object as SplPriorityQueue<V, P, G>;
  }

  /**
   * Made on first use, by when a subclass has set up its `compare`.
   *
   * @internal
   */
  'spl-ts state'(): QueueState<V, P, Extracted<V, P, F>> {
    return this.#state ?? this.#createState();
  }

  #createState(): QueueState<V, P, Extracted<V, P, F>> {
    const order = this.#order;
    const isDefaultOrder =
      this.compare === SplPriorityQueue.prototype.compare && order.compare === compare;
    this.#state = new QueueState(this, order, isDefaultOrder);
    try {
      this.#entries?.forEach(([value, priority]) => this.insert(value, priority));
    } catch (error) {
      this.#state = undefined;
      throw error;
    }
    this.#entries = undefined;
    return this.#state;
  }
}

function checkPair<T>(pair: T): T {
  if (Array.isArray(pair) && pair.length === 2) return pair;
  throw wrongType('An entry', 'a pair of value and priority', pair);
}

/** Catches a comparator, or an object of priorities, where the options belong. */
function checkQueueOptions(options: object | undefined): void {
  const names = Object.keys(options ?? {});
  const isKnown = (name: string) => ['stable', 'lowestFirst', 'compare'].includes(name);
  if (typeof (options ?? {}) === 'object' && (names.length === 0 || names.some(isKnown))) return;
  throw wrongType(
    'An argument',
    'pairs of value and priority, or { stable, lowestFirst, compare }',
    options,
  );
}
