export {
  SORT_FLAG_CASE,
  SORT_LOCALE_STRING,
  SORT_NATURAL,
  SORT_NUMERIC,
  SORT_REGULAR,
  SORT_STRING,
} from '../php-array/sort-flags.js';
export { ArrayObject } from './array-object.js';
export { drain } from './drain.js';
export { SplDoublyLinkedList } from './spl-doubly-linked-list.js';
export { SplFixedArray } from './spl-fixed-array.js';
export { SplHeap } from './spl-heap.js';
export { SplMaxHeap } from './spl-max-heap.js';
export { SplMinHeap } from './spl-min-heap.js';
export { SplObjectStorage } from './spl-object-storage.js';
export { SplPriorityQueue, type PriorityQueueOptions } from './spl-priority-queue.js';
export { SplQueue } from './spl-queue.js';
export { SplStack } from './spl-stack.js';
