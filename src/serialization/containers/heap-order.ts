import { compare, type Comparator } from '../../core/values/compare.js';
import { Heap } from '../../structures/heap/heap.js';
import type { Direction } from '../../structures/heap/numeric/number-heap.js';
import type { HeapOrder } from './form.js';
import { compareAsPhp, mayDifferInPhp } from './php-order.js';

/**
 * The order that a stored heap is in, by its keys as they are laid out, or `undefined` if they
 * would be served differently in the two orders and the layout fits both.
 */
export function orderShownBy(keys: unknown[], direction: Direction): HeapOrder | undefined {
  if (!mayDifferInPhp(keys)) return 'default';
  const [ours, phps] = [compare, compareAsPhp].map((order) => trial(keys, order, direction));
  if (!phps) return 'default';
  if (!ours) return 'php';
  if (ours.served.every((place, turn) => place === phps.served[turn])) return 'default';
  if (!ours.fits) return 'php';
  return phps.fits ? undefined : 'default';
}

/** How the keys fare in one order, or `undefined` if it cannot compare them. */
function trial(keys: unknown[], order: Comparator<unknown>, direction: Direction) {
  const rank = (a: unknown, b: unknown) => direction * order(a, b);
  try {
    const fits = keys.every((key, place) => !place || rank(keys[(place - 1) >> 1], key) >= 0);
    return { fits, served: servingOrder(keys, rank) };
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/** The order in which PHP would serve the places of a heap that has these keys. */
export function servingOrder(keys: unknown[], rank: Comparator<unknown>): number[] {
  const heap = new Heap<number>({ compare: (a, b) => rank(keys[a], keys[b]) });
  for (const place of keys.keys()) heap.push(place);
  return popAll(heap);
}

export function popAll<T>(heap: Heap<T>): T[] {
  return Array.from({ length: heap.size }, () => {
    const top = heap.at(0);
    heap.pop();
    return top;
  });
}
