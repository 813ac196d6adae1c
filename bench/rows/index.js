import {
  fixedArray,
  growingQueue,
  queue,
  shortQueues,
  stack,
  storage,
  wordCount,
} from './containers.js';
import { csv, walk } from './files.js';
import {
  comparatorHeap,
  minHeap,
  objectHeap,
  priorityQueue,
  smallHeaps,
  stableQueue,
} from './heaps.js';
import { arrayIteratorFilters, filterEntries, filters, query, querySet } from './iterators.js';
import { notify, passingObserver } from './observer.js';
import { shortestPaths } from './paths.js';
import { fixedArrayLoop, queueLoop, queueToArray, storageLoop } from './reading.js';
import { serializing, unserializing } from './serialization.js';
import { leaves, objectLeaves, selfFirst } from './trees.js';

/**
 * A row has a `title`, the `target` ratio, `prepare(size)` to make its input, and the contestants:
 * `ours` and the `peers`. A contestant is a function from the input to a checksum, or else
 * `{ setUp, work }`, where `setUp` turns the input into what `work` takes and is not timed.
 *
 * A row may also have a `size`, to be measured at that one alone; `checksum(result)`, which is not
 * timed, if its contestants return a collection; and `isInPhp: false`, if `native.php` lacks it.
 */
export const rows = {
  priorityQueue,
  stableQueue,
  shortestPaths,
  minHeap,
  smallHeaps,
  comparatorHeap,
  objectHeap,
  queue,
  growingQueue,
  shortQueues,
  queueLoop,
  queueToArray,
  stack,
  storage,
  storageLoop,
  fixedArray,
  fixedArrayLoop,
  wordCount,
  filters,
  arrayIteratorFilters,
  filterEntries,
  query,
  querySet,
  leaves,
  objectLeaves,
  selfFirst,
  notify,
  passingObserver,
  walk,
  csv,
  unserializing,
  serializing,
};
