// The three ways to change any kind of heap. Each returns where the item that moved came to rest.

import type { Heap } from './heap.js';

/** What every kind of heap has. Only those of a priority queue need `append`. */
export interface AnyHeap<T> extends Pick<Heap<T>, 'size' | 'at' | 'push' | 'pop'> {
  append?(item: T): void;
}

export type Change = <T>(heap: AnyHeap<T>, index: number, item: T) => number;

export function add<T>(heap: AnyHeap<T>, _index: number, item: T): number {
  return heap.push(item);
}

/** Below the top, the last item comes from another branch. If it does not sink, it may rise. */
export function remove<T>(heap: AnyHeap<T>, index: number): number {
  const rest = heap.pop(index);
  return index > 0 && rest === index && index < heap.size ? heap.push(heap.at(index), index) : rest;
}

export function replace<T>(heap: AnyHeap<T>, index: number, item: T): number {
  heap.append!(item);
  return remove(heap, index);
}
