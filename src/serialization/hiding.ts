import { AbstractHeap } from '../structures/heap/abstract-heap.js';
import { SplDoublyLinkedList } from '../structures/spl-doubly-linked-list.js';
import { SplMaxHeap } from '../structures/spl-max-heap.js';
import { SplMinHeap } from '../structures/spl-min-heap.js';
import { SplPriorityQueue } from '../structures/spl-priority-queue.js';
import { SplQueue } from '../structures/spl-queue.js';
import { SplStack } from '../structures/spl-stack.js';

// The library's methods whose names 0.1.0 left free, so that its text may have a subclass's field
// under one. A method that is added to a class which can be stored belongs here too.
const LATER_METHODS = new Map<object, string[]>([
  [AbstractHeap.prototype, ['peek']],
  [SplDoublyLinkedList.prototype, ['at', 'includes', 'indexOf', 'remove']],
  [SplPriorityQueue.prototype, ['getPriority', 'has', 'topPriority']],
  [SplQueue.prototype, ['peek']],
  [SplStack.prototype, ['peek']],
]);
const LATER_SUBJECT_METHODS = ['events', 'on', 'waitFor', '@@observable'];

/**
 * Whether a stored property would take the place of a method, or of a container's accessor. It does
 * not if the object has that field already, nor where a subclass may have had the name first.
 */
export function hidesBehaviour(object: object, name: string, isContainer: boolean): boolean {
  if (!(name in object)) return false;
  let owner = object;
  while (owner && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner) as object;
  if (!owner) return false;

  const isMethod = typeof Object.getOwnPropertyDescriptor(owner, name)!.value === 'function';
  // The object has the field already, as when its constructor sets `this.size = 0`.
  if (owner === object) return isMethod && (!isContainer || name in Object.getPrototypeOf(object));
  // A subclass may have had a field `peek` before the library had that method.
  if (isSubclassed(object) && cameLater(owner, name)) return false;
  return isMethod || isContainer;
}

/** Whether the class is the user's own. Only then can text from 0.1.0 hold such a field. */
function isSubclassed(object: object): boolean {
  const prototype = Object.getPrototypeOf(object) as object;
  return ![SplMinHeap.prototype, SplMaxHeap.prototype, ...LATER_METHODS.keys()].includes(prototype);
}

function cameLater(owner: object, name: string): boolean {
  // `SubjectTrait` copies the methods of `Subject`, so no one prototype has them.
  const isSubject = Object.hasOwn(owner, 'notifyAsync') && Object.hasOwn(owner, 'subscribe');
  return !!(isSubject ? LATER_SUBJECT_METHODS : LATER_METHODS.get(owner))?.includes(name);
}
