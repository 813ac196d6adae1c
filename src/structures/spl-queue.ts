import { STATE } from '../core/state.js';
import { FROZEN } from './list/list-state.js';
import { SplDoublyLinkedList } from './spl-doubly-linked-list.js';

/**
 * A list that serves first in, first out. Both `enqueue` and `dequeue` are O(1), amortized.
 *
 * @example
 * ```ts
 * const jobs = new SplQueue(['build']);
 * jobs.enqueue('test');
 * jobs.dequeue(); // => 'build'
 * ```
 */
export class SplQueue<V = unknown> extends SplDoublyLinkedList<V> {
  constructor(items?: Iterable<V>) {
    super(items);
    this[STATE].mode = FROZEN;
  }

  /** Adds a value at the back. */
  enqueue(value: V): void {
    this[STATE].push(value);
  }

  /** Removes and returns the value at the front. @throws RuntimeException if the queue is empty. */
  dequeue(): V {
    return this[STATE].takeBottom();
  }

  /** The value that `dequeue` would return, or `undefined` if the queue is empty. */
  peek(): V | undefined {
    return this.isEmpty() ? undefined : this.bottom();
  }
}
