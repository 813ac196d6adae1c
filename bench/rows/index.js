import { fixedArray, queue, stack, storage } from './containers.js';
import { csv, walk } from './files.js';
import { minHeap, objectHeap, priorityQueue } from './heaps.js';
import { filters, leaves, query } from './iterators.js';
import { notify } from './observer.js';
import { serializing, unserializing } from './serialization.js';

/**
 * A row has a `title`, the `target` ratio, `prepare(size)` to make its input, and the contestants:
 * `ours` and the `peers`. Each contestant takes the input and returns a checksum.
 */
export const rows = {
  priorityQueue,
  minHeap,
  objectHeap,
  queue,
  stack,
  storage,
  fixedArray,
  filters,
  query,
  leaves,
  notify,
  walk,
  csv,
  unserializing,
  serializing,
};
