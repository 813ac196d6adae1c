import { STATE } from '../core/state.js';
import { compare } from '../core/values/compare.js';
import { describe } from '../core/values/describe.js';
import { RuntimeException } from '../exceptions/runtime-exception.js';
import { AbstractHeap } from './heap/abstract-heap.js';
import type { Entry } from './heap/entry.js';
import { EXTR_BOTH, EXTR_DATA, EXTR_PRIORITY, QueueState } from './heap/queue-state.js';

/** What a priority queue hands out under the extract flag `F`. */
export type Extracted<V, P, F extends number> = number extends F
  ? V | P | { data: V; priority: P }
  : F extends 3
    ? { data: V; priority: P }
    : F extends 2
      ? P
      : V;

/** The options of an {@link SplPriorityQueue}. */
export interface PriorityQueueOptions {
  /** Serve equal priorities first in, first out. Without it, they come in PHP's order. */
  stable?: boolean;
}

/**
 * A queue that serves the highest priority first.
 *
 * | operation | cost |
 * | --- | --- |
 * | `top`, `count` | O(1) |
 * | `insert`, `extract` | O(log n) |
 * | `remove`, `setPriority` | O(log n), after the first has built an index in O(n) |
 * | `for...of`, `toArray` | O(n log n) |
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

  readonly #isStable: boolean;
  #state: QueueState<V, P, Extracted<V, P, F>> | undefined;

  constructor(options?: PriorityQueueOptions) {
    super();
    this.#isStable = !!options?.stable;
  }

  /** Positive if priority `a` is served before `b`, negative if after, and otherwise 0. */
  compare(a: P, b: P): number {
    return compare(a, b);
  }

  /** @throws TypeError if the priority is `NaN`, or has no order with the others. */
  insert(value: V, priority: P): void {
    const state = this[STATE];
    state.insert(state.entry(value, priority));
  }

  /** Removes one occurrence of a value, and says whether there was one. */
  remove(value: V): boolean {
    const state = this[STATE];
    const index = state.indexOf(value);
    if (index >= 0) state.removeAt(index);
    return index >= 0;
  }

  /**
   * Gives one occurrence of a value a new priority, as if it were removed and inserted again, and
   * says whether there was one.
   */
  setPriority(value: V, priority: P): boolean {
    const state = this[STATE];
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
    return this[STATE].flags as F;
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
    this[STATE].flags = flags;
    return this as object as SplPriorityQueue<V, P, G>;
  }

  /**
   * Made on first use, by when a subclass has set up its `compare`.
   *
   * @internal
   */
  get [STATE](): QueueState<V, P, Extracted<V, P, F>> {
    return this.#state ?? this.#createState();
  }

  #createState(): QueueState<V, P, Extracted<V, P, F>> {
    const direction = this.compare === SplPriorityQueue.prototype.compare ? 1 : undefined;
    return (this.#state = new QueueState((a, b) => this.compare(a, b), direction, this.#isStable));
  }
}
