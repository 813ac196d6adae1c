import { compare } from '../../core/values/compare.js';
import type { Entry } from '../../structures/heap/queue/entry.js';
import type { HeapState } from '../../structures/heap/heap-state.js';
import { Heap } from '../../structures/heap/heap.js';
import type { Direction } from '../../structures/heap/numeric/number-heap.js';
import { stateOf } from '../../structures/heap/state-of.js';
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
  type HeapOrder,
} from './form.js';
import { popAll, orderShownBy, servingOrder } from './heap-order.js';
import { compareAsPhp } from './php-order.js';

type Queue = SplPriorityQueue<unknown, unknown, number>;

/** `extras` are keys of our own. PHP passes over a key that it does not know. */
function describeHeap(
  heap: object,
  flags: number,
  elements: unknown[],
  extras: { stable?: boolean; order?: HeapOrder },
): unknown[] {
  const state = new Map<string, unknown>().set('flags', flags).set('heap_elements', elements);
  for (const [key, value] of Object.entries(extras)) if (value) state.set(key, value);
  return [membersOf(heap), state];
}

/** The items as they are stored. @throws RuntimeException if the heap is corrupted. */
function itemsIn<T, R>(state: HeapState<T, R>): T[] {
  state.uncorrupted();
  return state.items();
}

/** A heap's order, if it has to be stated, since the keys do not show it. */
function orderToState(
  keys: unknown[],
  direction: Direction,
  order: HeapOrder,
): HeapOrder | undefined {
  return orderShownBy(keys, direction) === order ? undefined : order;
}

/** The order to restore a heap in, if its class has none of its own. */
function orderIn(
  stated: unknown,
  keys: unknown[],
  direction: Direction,
  context: Context,
): HeapOrder {
  if (stated === 'default' || stated === 'php') return stated;
  // A layout that fits both orders may be 0.1.0's, which stated none.
  return context.heapOrder ?? orderShownBy(keys, direction) ?? 'default';
}

const directionOf = (heap: SplHeap): Direction => (heap instanceof SplMinHeap ? -1 : 1);

/** The parts of a heap's data. The properties are assigned at once, since `compare` may use them. */
function openHeap(heap: SplHeap | Queue, data: Data, context: Context) {
  const state = new Map(entriesIn(data.get(1), 'state', context));
  const flags = flagsIn(state.get('flags'));
  const elements = valuesIn(state.get('heap_elements'), context);
  membersIn(data.get(0), heap, context)();
  return { flags, elements, isStable: state.get('stable') === true, stated: state.get('order') };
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
    if (isPlain && !stateOf(heap).isDefaultOrder) {
      throw new TypeError('Cannot serialize a heap with a comparator: put the order in a subclass');
    }
    const { isDefaultOrder, hasPhpRanking } = stateOf(heap);
    const keys = itemsIn(stateOf(heap));
    const order = hasPhpRanking ? 'php' : 'default';
    return describeHeap(
      heap,
      0,
      keys.map((key, index) => keyOut(heap, index, key)),
      isDefaultOrder ? { order: orderToState(keys, directionOf(heap), order) } : {},
    );
  },

  restore(heap, data, context) {
    const { elements, stated } = openHeap(heap, data, context);
    const keys = keysIn(heap, elements, context);
    const state = stateOf(heap);
    const direction = directionOf(heap);
    state.clear();
    if (state.isDefaultOrder && orderIn(stated, keys, direction, context) === 'php')
      state.usePhpRanking({ compare: (a, b) => direction * compareAsPhp(a, b) });
    for (const key of keys) state.push(key);
  },
};

/** Like a heap's, with `{ data, priority }` for each element. */
export const priorityQueueForm: Form<Queue> = {
  describe(queue) {
    const { isStable, isLowestFirst, compare: given } = stateOf(queue).order;
    if (isLowestFirst || (given !== compare && given !== compareAsPhp)) {
      throw new TypeError(
        `Cannot serialize a queue with the option ${isLowestFirst ? 'lowestFirst' : 'compare'}, ` +
          'since PHP would serve it in another order: override compare() in a subclass',
      );
    }
    const entries = isStable ? arrangeForPhp(queue) : itemsIn(stateOf(queue));
    const elements = entries.map(({ value, priority }, index) =>
      new Map().set('data', value).set('priority', keyOut(queue, index, priority)),
    );
    const keys = entries.map(({ priority }) => priority);
    const needsOrder = stateOf(queue).isDefaultOrder && !isStable;
    return describeHeap(queue, queue.getExtractFlags(), elements, {
      stable: isStable,
      order: needsOrder ? orderToState(keys, 1, given === compare ? 'default' : 'php') : undefined,
    });
  },

  restore(queue, data, context) {
    const { flags, elements, isStable, stated } = openHeap(queue, data, context);
    const entries = elements.map((given) => {
      const element = context.arrayOf(given);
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
    const state = stateOf(queue);
    state.order.isStable = isStable;
    state.clear();
    // A stable queue was written here, since PHP has none.
    if (state.isDefaultOrder && !isStable && orderIn(stated, priorities, 1, context) === 'php')
      state.order.compare = compareAsPhp;
    const order = isStable
      ? servingOrder(priorities, (a, b) => queue.compare(a, b))
      : entries.keys();
    for (const index of order) state.push(state.entry(entries[index][0], priorities[index]));
  },
};

/**
 * PHP has no stable queue. But which place of its array it serves next depends on the priorities
 * alone, so ties can be laid out in such a way that it, too, serves them first in, first out.
 */
function arrangeForPhp(queue: Queue): Entry<unknown, unknown>[] {
  const entries = itemsIn(stateOf(queue));
  const places = servingOrder(
    entries.map(({ priority }) => priority),
    (a, b) => queue.compare(a, b),
  );
  const served = popAll(new Heap(stateOf(queue).ranking, [...entries]));
  served.forEach((entry, turn) => (entries[places[turn]] = entry));
  return entries;
}
