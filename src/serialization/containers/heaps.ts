import { HEAP } from '../../structures/heap/abstract-heap.js';
import { BinaryHeap } from '../../structures/heap/binary-heap.js';
import { sinkPriority } from '../../structures/heap/number-sifts.js';
import { NATURAL, type SplHeap } from '../../structures/spl-heap.js';
import { SplMaxHeap } from '../../structures/spl-max-heap.js';
import { SplMinHeap } from '../../structures/spl-min-heap.js';
import { SERIAL, type SplPriorityQueue } from '../../structures/spl-priority-queue.js';
import { membersOf } from '../origin.js';
import { PhpFloat } from '../php-float.js';
import {
  entriesIn,
  flagsIn,
  illTyped,
  membersIn,
  valuesIn,
  type Context,
  type Data,
  type Form,
} from './form.js';

type Queue = SplPriorityQueue<unknown, unknown, number>;
type Entry = [data: unknown, priority: unknown];

function describeHeap(
  heap: object,
  flags: number,
  elements: unknown[],
  isStable = false,
): unknown[] {
  const state = new Map<string, unknown>().set('flags', flags).set('heap_elements', elements);
  // PHP passes over a key that it does not know.
  return [membersOf(heap), isStable ? state.set('stable', true) : state];
}

/** The parts of a heap's data. The properties are assigned at once, since `compare` may use them. */
function openHeap(heap: SplHeap | Queue, data: Data, context: Context) {
  const state = new Map(entriesIn(data.get(1), 'state', context));
  const flags = flagsIn(state.get('flags'));
  const elements = valuesIn(state.get('heap_elements'), context);
  membersIn(data.get(0), heap, context)();
  heap[HEAP].clear();
  return { flags, elements, isStable: state.get('stable') === true };
}

/** The keys that a heap was read with, where they had to be changed, and what each became. */
const sources = new WeakMap<object, Map<number, [given: unknown, key: unknown]>>();

/** Makes a heap's keys fit to compare. The default order knows numbers, and not `PhpFloat`s. */
function keysIn(heap: object, given: unknown[], context: Context): unknown[] {
  const plain = (part: unknown): unknown => {
    if (part instanceof PhpFloat) return part.value;
    // Comparing a key takes as long as this does, and references can multiply its parts without end.
    if (Array.isArray(part) || typeof part === 'string') context.spend(part.length);
    if (!Array.isArray(part)) return part;
    const items = part.map(plain);
    return items.some((item, i) => !Object.is(item, part[i])) ? items : part;
  };
  const keys = given.map(plain);
  const changed = [...keys.keys()].filter((i) => !Object.is(keys[i], given[i]));
  if (changed.length) sources.set(heap, new Map(changed.map((i) => [i, [given[i], keys[i]]])));
  return keys;
}

/** A key as it was read, if it is still in its place. */
function keyOut(heap: object, index: number, key: unknown): unknown {
  const source = sources.get(heap)?.get(index);
  return source && source[1] === key ? source[0] : key;
}

/** The properties, then the elements in the order of the heap's array. */
export const heapForm: Form<SplHeap> = {
  describe(heap) {
    if (!heap[NATURAL]?.() && [SplMinHeap, SplMaxHeap].includes(heap.constructor as never)) {
      throw new TypeError('Cannot serialize a heap with a comparator: put the order in a subclass');
    }
    const store = heap[HEAP].intact();
    return describeHeap(
      heap,
      0,
      Array.from({ length: store.size }, (_, index) => keyOut(heap, index, store.keyAt(index))),
    );
  },

  restore(heap, data, context) {
    const { elements } = openHeap(heap, data, context);
    for (const key of keysIn(heap, elements, context)) heap[HEAP].push(key);
  },
};

/** Like a heap's, with `{ data, priority }` for each element. */
export const priorityQueueForm: Form<Queue> = {
  describe(queue) {
    const store = queue[HEAP].intact();
    const entries = queue[SERIAL]
      ? arrangeForPhp(queue)
      : Array.from({ length: store.size }, (_, index): Entry => [
          store.valueAt(index),
          store.keyAt(index),
        ]);
    const elements = entries.map(([data, priority], index) =>
      new Map().set('data', data).set('priority', keyOut(queue, index, priority)),
    );
    return describeHeap(queue, queue.getExtractFlags(), elements, !!queue[SERIAL]);
  },

  restore(queue, data, context) {
    const { flags, elements, isStable } = openHeap(queue, data, context);
    const entries = elements.map((element): Entry => {
      if (!(element instanceof Map && element.has('data') && element.has('priority')))
        throw illTyped('element');
      return [element.get('data'), element.get('priority')];
    });
    const priorities = keysIn(
      queue,
      entries.map(([, priority]) => priority),
      context,
    );
    queue.setExtractFlags(flags);
    queue[SERIAL] = isStable ? 1 : 0;
    const order = isStable ? servingOrder(queue, priorities) : entries.keys();
    for (const index of order) {
      const [value] = entries[index];
      const priority = priorities[index];
      queue[HEAP].push(isStable ? [priority, queue[SERIAL]++] : priority, value);
    }
  },
};

/** The order in which PHP would serve the places of a heap that has these priorities. */
function servingOrder(queue: Queue, priorities: unknown[]): number[] {
  const heap = new BinaryHeap<unknown, number>(queue, 0, sinkPriority, []);
  priorities.forEach((priority, index) => heap.push(priority, index));
  return priorities.map(() => {
    const index = heap.valueAt(0);
    heap.pop();
    return index;
  });
}

/**
 * PHP has no stable queue. But which place of its array it serves next depends on the priorities
 * alone, so ties can be laid out in such a way that it, too, serves them first in, first out.
 */
function arrangeForPhp(queue: Queue): Entry[] {
  const store = queue[HEAP].copy();
  const priorityAt = (index: number) => (store.keyAt(index) as unknown[])[0];
  const entries = new Array<Entry>(store.size);
  for (const place of servingOrder(queue, Array.from(entries.keys(), priorityAt))) {
    entries[place] = [store.valueAt(0), priorityAt(0)];
    store.pop();
  }
  return entries;
}
