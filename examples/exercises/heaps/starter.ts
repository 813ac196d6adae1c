// A travel site sees thousands of offers, and shows the cheapest few.
//
// - isMinHeap(numbers) says whether an array keeps the rule of a heap, and does
//   not change it. A child may equal its parent.
// - A Shortlist is given a whole number k, which may be 0, and a comparator.
//   After any calls of add(item), items() returns the k least items, least
//   first, or all if there are fewer. Of items that tie, any may be kept.
// - items() returns a new array, and leaves the shortlist as it was.
// - add forgets any item that is no longer among the k least. No later call
//   passes that item to the comparator.
// - add is cheap: even when k is 1,000, it calls the comparator at most 50
//   times on average.
//
// You may import whatever you need from 'spl-ts'.

export function isMinHeap(_numbers: number[]): boolean {
  return false; // Your code goes here.
}

export class Shortlist<T> {
  constructor(
    readonly k: number,
    readonly compare: (a: T, b: T) => number,
  ) {}

  add(_item: T): void {
    // Your code goes here.
  }

  items(): T[] {
    return []; // Your code goes here.
  }
}
