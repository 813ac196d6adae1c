import { compare } from '../core/values/compare.js';
import { describe } from '../core/values/describe.js';
import { RuntimeException } from '../exceptions/runtime-exception.js';
import { AbstractHeap, CREATE, HEAP, READ } from './heap/abstract-heap.js';
import { BinaryHeap } from './heap/binary-heap.js';
import { sinkPriority } from './heap/number-sifts.js';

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

/** Holds the next serial number of a stable queue, or 0 if it is not stable. */
export const SERIAL: unique symbol = Symbol();

/** The key of an entry in a stable queue. */
type Ticket<P> = [priority: P, serial: number];

/**
 * A queue that serves the highest priority first.
 *
 * | operation | cost |
 * | --- | --- |
 * | `top`, `count` | O(1) |
 * | `insert`, `extract` | O(log n) |
 * | `remove`, `setPriority` | O(n) |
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
  Extracted<V, P, F>
> {
  /** Hand out the value. */
  static readonly EXTR_DATA = 1;
  /** Hand out the priority. */
  static readonly EXTR_PRIORITY = 2;
  /** Hand out `{ data, priority }`. */
  static readonly EXTR_BOTH = 3;

  #flags = 1;
  /** @internal */
  declare [SERIAL]: number;

  constructor(options?: PriorityQueueOptions) {
    super();
    this[SERIAL] = options?.stable ? 1 : 0;
  }

  /** Positive if priority `a` is served before `b`, negative if after, and otherwise 0. */
  compare(a: P, b: P): number {
    return compare(a, b);
  }

  /** @throws TypeError if the priority is `NaN`, or has no order with the others. */
  insert(value: V, priority: P): void {
    this[HEAP].push(this[SERIAL] ? [priority, this[SERIAL]++] : priority, value);
  }

  /**
   * Gives one occurrence of a value a new priority, as if it were removed and inserted again, and
   * says whether there was one.
   */
  setPriority(value: V, priority: P): boolean {
    return this[HEAP].remove(value, () => this.insert(value, priority));
  }

  /** The `EXTR_*` flag in force. */
  getExtractFlags(): F {
    return this.#flags as F;
  }

  /**
   * Chooses what the queue hands out, and returns the same queue, typed for that choice.
   *
   * @throws RuntimeException unless it is one of the three `EXTR_*` constants.
   */
  setExtractFlags<G extends number>(flags: G): SplPriorityQueue<V, P, G> {
    if (![1, 2, 3].includes(flags)) throw new RuntimeException(`Unknown flag ${describe(flags)}`);
    this.#flags = flags;
    return this as never;
  }

  override clone(): this {
    const copy = super.clone();
    copy.#flags = this.#flags;
    return copy;
  }

  /** @internal */
  [CREATE](): BinaryHeap<unknown, V> {
    return new BinaryHeap<unknown, V>(
      {
        compare: (a: Ticket<P>, b: Ticket<P>) =>
          this[SERIAL] ? this.compare(a[0], b[0]) || b[1] - a[1] : this.compare(a as P, b as P),
      },
      +(this.compare === SplPriorityQueue.prototype.compare),
      sinkPriority,
      [],
    );
  }

  /** @internal */
  [READ](heap: BinaryHeap<unknown, V>, index: number): Extracted<V, P, F> {
    const data = heap.valueAt(index);
    if (this.#flags === 1) return data as never;
    const key = heap.keyAt(index);
    const priority = this[SERIAL] ? (key as Ticket<P>)[0] : key;
    return (this.#flags === 2 ? priority : { data, priority }) as never;
  }
}
