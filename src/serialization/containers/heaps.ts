import { STATE } from '../../core/state.js';
import { compare } from '../../core/values/compare.js';
import { ComparatorHeap } from '../../structures/heap/comparator-heap.js';
import type { Entry } from '../../structures/heap/entry.js';
import type { Heap } from '../../structures/heap/heap.js';
import type { SplHeap } from '../../structures/spl-heap.js';
import { SplMaxHeap } from '../../structures/spl-max-heap.js';
import { SplMinHeap } from '../../structures/spl-min-heap.js';
import type { SplPriorityQueue } from '../../structures/spl-priority-queue.js';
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
    const isPlain = [SplMinHeap, SplMaxHeap].some((type) => type === heap.constructor);
    if (isPlain && !heap[STATE].isDefaultOrder) {
      throw new TypeError('Cannot serialize a heap with a comparator: put the order in a subclass');
    }
    const keys = heap[STATE].intact().toArray();
    return describeHeap(
      heap,
      0,
      keys.map((key, index) => keyOut(heap, index, key)),
    );
  },

  restore(heap, data, context) {
    const { elements } = openHeap(heap, data, context);
    heap[STATE].clear();
    for (const key of keysIn(heap, elements, context)) heap[STATE].insert(key);
  },
};

/** Like a heap's, with `{ data, priority }` for each element. */
export const priorityQueueForm: Form<Queue> = {
  describe(queue) {
    const { isStable, isLowestFirst, compare: given } = queue[STATE].order;
    if (isLowestFirst || given !== compare) {
      throw new TypeError(
        `Cannot serialize a queue with the option ${isLowestFirst ? 'lowestFirst' : 'compare'}, ` +
          'since PHP would serve it in another order: override compare() in a subclass',
      );
    }
    const entries = isStable ? arrangeForPhp(queue) : queue[STATE].intact().toArray();
    const elements = entries.map(({ value, priority }, index) =>
      new Map().set('data', value).set('priority', keyOut(queue, index, priority)),
    );
    return describeHeap(queue, queue.getExtractFlags(), elements, isStable);
  },

  restore(queue, data, context) {
    const { flags, elements, isStable } = openHeap(queue, data, context);
    const entries = elements.map((element) => {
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
    const state = queue[STATE];
    state.order.isStable = isStable;
    state.clear();
    const order = isStable ? servingOrder(queue, priorities) : entries.keys();
    for (const index of order) state.insert(state.entry(entries[index][0], priorities[index]));
  },
};

/** The order in which PHP would serve the places of a heap that has these priorities. */
function servingOrder(queue: Queue, priorities: unknown[]): number[] {
  const heap = new ComparatorHeap<number>((a, b) => queue.compare(priorities[a], priorities[b]));
  for (const place of priorities.keys()) heap.push(place);
  return drain(heap);
}

function drain<T>(heap: Heap<T>): T[] {
  return Array.from({ length: heap.size }, () => {
    const top = heap.at(0);
    heap.removeAt(0);
    return top;
  });
}

/**
 * PHP has no stable queue. But which place of its array it serves next depends on the priorities
 * alone, so ties can be laid out in such a way that it, too, serves them first in, first out.
 */
function arrangeForPhp(queue: Queue): Entry<unknown, unknown>[] {
  const heap = queue[STATE].intact();
  const entries = heap.toArray();
  const places = servingOrder(
    queue,
    entries.map(({ priority }) => priority),
  );
  drain(heap.copy()).forEach((entry, turn) => (entries[places[turn]] = entry));
  return entries;
}
