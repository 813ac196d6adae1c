import { is, isContainer, same, stepThrough, throws } from './support.js';

/** What a heap and a queue share. `make(compare)` gives one that extracts 3, 2 and 1. */
function isHeap(make, name, insert) {
  const entries = [
    [2, 3],
    [1, 2],
    [0, 1],
  ];
  isContainer(make(), name, entries);
  const heap = make();
  is(
    [heap.top(), heap.peek(), heap.extract(), heap.remove(1), heap.remove(9)],
    [3, 3, 3, true, false],
  );
  is([[...heap.drain()], heap.count(), heap.peek()], [[2], 0, undefined]);
  throws(() => heap.top(), { name: 'RuntimeException' });
  is([stepThrough(make()), make().rewind()], [entries, undefined]);

  let isBroken = false;
  const fragile = make((a, b) => (isBroken ? JSON.parse('') : a - b));
  is(fragile.isCorrupted(), false);
  isBroken = true;
  throws(() => insert(fragile, 4), SyntaxError);
  is(fragile.isCorrupted(), true);
  isBroken = false;
  fragile.recoverFromCorruption();
  is([fragile.isCorrupted(), fragile.count()], [false, 4]);
}

const byLength = (a, b) => a.length - b.length;

export default {
  'a heap with its own compare'({ SplHeap }) {
    function make(compare = (a, b) => a - b) {
      class Heap extends SplHeap {
        compare(a, b) {
          return compare(a, b);
        }
      }
      const heap = new Heap([2, 3]);
      heap.insert(1);
      return heap;
    }
    isHeap(make, 'Heap', (heap, value) => heap.insert(value));
  },

  'a min heap and a max heap'({ SplMinHeap, SplMaxHeap }) {
    const words = ['bb', 'c', 'aaa'];
    is([...new SplMinHeap(words)], ['aaa', 'bb', 'c']);
    is([...new SplMaxHeap([2, 10, -1.5])], [10, 2, -1.5]);
    is([...new SplMinHeap(words, byLength).clone()], ['c', 'bb', 'aaa']);
    is([...new SplMaxHeap(words, byLength).clone()], ['aaa', 'bb', 'c']);
  },

  'a priority queue is a heap'({ SplPriorityQueue }) {
    const make = (compare) =>
      new SplPriorityQueue(
        [2, 3, 1].map((n) => [n, n * 10]),
        { compare },
      );
    isHeap(make, 'SplPriorityQueue', (queue, value) => queue.insert(value, value * 10));
  },

  'a priority queue looks up and changes priorities'({ SplPriorityQueue: Queue }) {
    const queue = new Queue();
    queue.insert('a', 1);
    queue.insert('b', 2);
    is([queue.topPriority(), queue.getPriority('a'), queue.getPriority('z')], [2, 1, undefined]);
    is([queue.has('a'), queue.has('z')], [true, false]);
    is(
      [queue.setPriority('a', 3), queue.setPriority('z', 9), [...queue]],
      [true, false, ['a', 'b']],
    );
    is([queue.compare(1, 2), queue.compare(2, 2), queue.getExtractFlags()], [-1, 0, 1]);
    same(queue.setExtractFlags(Queue.EXTR_BOTH), queue);
    is(queue.top(), { data: 'a', priority: 3 });
    is([...queue.setExtractFlags(Queue.EXTR_PRIORITY)], [3, 2]);
  },

  'a priority queue finds its values after it was cleared, drained or cloned'({
    SplPriorityQueue,
  }) {
    for (const empty of [(queue) => queue.clear(), (queue) => [...queue.drain()]]) {
      const queue = new SplPriorityQueue([
        ['a', 1],
        ['b', 2],
      ]).setExtractFlags(3);
      is(queue.has('a'), true);
      const copy = queue.clone();
      empty(queue);
      queue.insert('c', 3);
      is([queue.has('a'), queue.has('b'), queue.getPriority('c')], [false, false, 3]);
      is(
        [copy.has('c'), copy.getPriority('a'), copy.top()],
        [false, 1, { data: 'b', priority: 2 }],
      );
    }
  },

  "a priority queue's options hold in either place, in a clone, and once stored"(spl) {
    const { SplPriorityQueue, serialize, unserialize } = spl;
    const ties = [...'abcdef'].map((value) => [value, 'x']);
    const words = [
      ['a', 'bb'],
      ['b', 'c'],
      ['c', 'aaa'],
    ];
    const stored = (queue) => unserialize(serialize(queue));
    function orderAfter(queue, entries) {
      for (const [value, priority] of entries) queue.insert(value, priority);
      return [...queue].join('');
    }
    for (const [options, entries, order] of [
      [{}, ties, 'afedcb'],
      [{ stable: true }, ties, 'abcdef'],
      [{}, words, 'bac'],
      [{ lowestFirst: true }, words, 'cab'],
      [{ compare: byLength }, words.slice(0, 2), 'ab'],
    ]) {
      is(orderAfter(new SplPriorityQueue(options), entries), order);
      const begun = () => new SplPriorityQueue(entries.slice(0, 2), options);
      is(orderAfter(begun(), entries.slice(2)), order);
      is(orderAfter(begun().clone(), entries.slice(2)), order);
      if (options.compare || options.lowestFirst) continue;
      is(orderAfter(stored(begun()), entries.slice(2)), order);
      is(orderAfter(stored(new SplPriorityQueue(options)), entries), order);
    }
  },
};
