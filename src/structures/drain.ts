import { wrongType } from '../core/values/describe.js';
import { hasMethod } from '../core/values/has-method.js';
import { FROZEN, LIFO } from './list/list-state.js';
import type { SplDoublyLinkedList } from './spl-doubly-linked-list.js';
import type { SplQueue } from './spl-queue.js';

/** A heap or a priority queue. */
interface Extracting<V> {
  isEmpty(): boolean;
  extract(): V;
}

/**
 * Takes each element out of a list, a queue, a stack, a heap or a priority queue, in the order in
 * which that serves them. An element is out before the loop's body sees it, those that are added
 * meanwhile are served too, and a `break` leaves the rest.
 *
 * @throws TypeError for anything else.
 * @example
 * ```ts
 * const jobs = new SplQueue(['build']);
 * const done = [];
 * for (const job of drain(jobs)) {
 *   done.push(job);
 *   if (job === 'build') jobs.enqueue('test');
 * }
 * [done, jobs.count()]; // => [['build', 'test'], 0]
 * ```
 */
export function drain<V>(container: SplDoublyLinkedList<V> | Extracting<V>): Iterable<V> {
  // It goes by methods and not by classes, so that it brings no container into a bundle.
  const isList = hasMethod(container, 'getIteratorMode');
  if (!isList && !hasMethod(container, 'extract')) {
    throw wrongType('The container', 'a list, a heap or a priority queue', container);
  }
  return {
    *[Symbol.iterator]() {
      while (!container.isEmpty()) {
        yield isList
          ? takeFromList(container as SplDoublyLinkedList<V>)
          : (container as Extracting<V>).extract();
      }
    },
  };
}

/** Calls the method that a loop written by hand would call, so an override of that is honoured. */
function takeFromList<V>(list: SplDoublyLinkedList<V>): V {
  const mode = list.getIteratorMode();
  if (mode & LIFO) return list.pop();
  return mode & FROZEN ? (list as SplQueue<V>).dequeue() : list.shift();
}
