import { STATE } from '../core/state.js';
import { FROZEN, LIFO } from './list/list-state.js';
import { SplDoublyLinkedList } from './spl-doubly-linked-list.js';

/**
 * A list that serves last in, first out. Loops and indexes start at the top.
 *
 * @example
 * ```ts
 * const undo = new SplStack(['type', 'bold']);
 * undo.push('delete');
 * undo.pop(); // => 'delete'
 * [...undo]; // => ['bold', 'type']
 * ```
 */
export class SplStack<V = unknown> extends SplDoublyLinkedList<V> {
  /** Pushes the items in order, so the last is on top. */
  constructor(items?: Iterable<V>) {
    super(items);
    this[STATE].mode = FROZEN | LIFO;
  }

  /** The value that `pop` would return, or `undefined` if the stack is empty. */
  peek(): V | undefined {
    return this.isEmpty() ? undefined : this.top();
  }
}
