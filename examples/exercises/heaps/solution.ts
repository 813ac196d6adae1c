import { SplMaxHeap } from 'spl-ts';

export function isMinHeap(numbers: number[]): boolean {
  return numbers.every(
    (number, i) => i === 0 || numbers[Math.floor((i - 1) / 2)] <= number,
  );
}

export class Shortlist<T> {
  // The greatest item is the next to go, so it belongs on top.
  readonly #kept: SplMaxHeap<T>;

  constructor(
    readonly k: number,
    readonly compare: (a: T, b: T) => number,
  ) {
    this.#kept = new SplMaxHeap<T>([], compare);
  }

  add(item: T): void {
    this.#kept.insert(item);
    if (this.#kept.size > this.k) this.#kept.extract();
  }

  items(): T[] {
    return [...this.#kept].reverse();
  }
}
