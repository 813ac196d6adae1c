import { toIterator, type SplIterator } from 'spl-ts';

/** Merges two sorted sources. It has to look at an element without taking it, so it wants cursors. */
function merge(a: SplIterator<number>, b: SplIterator<number>): number[] {
  const merged = [];
  while (a.valid() || b.valid()) {
    const lower =
      !b.valid() || (a.valid() && a.current() <= b.current()) ? a : b;
    merged.push(lower.current());
    lower.next();
  }
  return merged;
}

function* squares() {
  for (let n = 1; n <= 3; n++) yield n * n;
}

// Neither a generator nor a Set is a cursor. An adapter makes each look like one.
console.log(
  merge(toIterator(squares()), toIterator(new Set([2, 3, 10]))).join(' '),
);
