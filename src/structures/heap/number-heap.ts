import { isOrderedNumber, NumericHeap } from './numeric-heap.js';

/** A heap of bare numbers. */
export class NumberHeap extends NumericHeap<number> {
  at(index: number): number {
    return this.numberAt(index);
  }

  accepts(item: unknown): boolean {
    return isOrderedNumber(item);
  }

  protected append(item: number): void {
    this.appendNumber(item);
  }
}
