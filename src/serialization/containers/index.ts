import { AbstractArray } from '../../php-array/abstract-array.js';
import { ArrayIterator } from '../../iterators/array-iterator.js';
import { RecursiveArrayIterator } from '../../iterators/recursive/recursive-array-iterator.js';
import { ArrayObject } from '../../structures/array-object.js';
import { SplDoublyLinkedList } from '../../structures/spl-doubly-linked-list.js';
import { SplFixedArray } from '../../structures/spl-fixed-array.js';
import { SplHeap } from '../../structures/spl-heap.js';
import { SplMaxHeap } from '../../structures/spl-max-heap.js';
import { SplMinHeap } from '../../structures/spl-min-heap.js';
import { SplObjectStorage } from '../../structures/spl-object-storage.js';
import { SplPriorityQueue } from '../../structures/spl-priority-queue.js';
import { SplQueue } from '../../structures/spl-queue.js';
import { SplStack } from '../../structures/spl-stack.js';
import { arrayForm } from './array.js';
import { fixedArrayForm } from './fixed-array.js';
import type { Form } from './form.js';
import { heapForm, priorityQueueForm } from './heaps.js';
import { listForm } from './list.js';
import { storageForm } from './storage.js';

/** The classes that are built without being asked for. The keys outlast a minifier's renaming. */
export const CONTAINERS = {
  ArrayIterator,
  ArrayObject,
  RecursiveArrayIterator,
  SplDoublyLinkedList,
  SplFixedArray,
  SplMaxHeap,
  SplMinHeap,
  SplObjectStorage,
  SplPriorityQueue,
  SplQueue,
  SplStack,
};

const NAMES = new Map<object, string>(
  Object.entries(CONTAINERS).map(([name, type]) => [type, name]),
);

export function containerName(type: object): string | undefined {
  return NAMES.get(type);
}

const FORMS = new Map<object, Form>([
  [SplDoublyLinkedList.prototype, listForm],
  [SplObjectStorage.prototype, storageForm],
  [AbstractArray.prototype, arrayForm],
  [SplFixedArray.prototype, fixedArrayForm],
  [SplHeap.prototype, heapForm],
  [SplPriorityQueue.prototype, priorityQueueForm],
]);

/** Whether a class has this method of its own, and not from the container that it may extend. */
export function hasOwnHook(object: object | null, name: 'serialize' | 'unserialize'): boolean {
  if (!object || FORMS.has(object)) return false;
  const method: unknown = Object.getOwnPropertyDescriptor(object, name)?.value;
  return typeof method === 'function' || hasOwnHook(Object.getPrototypeOf(object), name);
}

/** How an object, or an instance of a prototype, is stored, if it is a container. */
export function formOf(object: object | null): Form | undefined {
  return object ? (FORMS.get(object) ?? formOf(Object.getPrototypeOf(object))) : undefined;
}
