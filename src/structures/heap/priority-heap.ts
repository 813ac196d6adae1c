import { Entry } from './entry.js';
import { follow } from './heap.js';
import { isOrderedNumber, NumericHeap } from './numeric-heap.js';

/** A heap of values with numbers for priorities. It keeps two columns, and no object for an entry. */
export class PriorityHeap<V> extends NumericHeap<Entry<V, number>> {
  protected values: (V | undefined)[] = [];

  protected override swim(gap: number): number {
    return this.followKeys(gap, super.swim(gap));
  }

  protected override sink(gap: number): number {
    return this.followKeys(gap, super.sink(gap));
  }

  at(index: number): Entry<V, number> {
    return new Entry(this.values[index] as V, this.numberAt(index), 0);
  }

  accepts(entry: Entry<V, unknown>): boolean {
    return isOrderedNumber(entry.priority);
  }

  protected append(entry: Entry<V, number>): void {
    const index = this.appendNumber(entry.priority);
    this.values[index] = entry.value;
  }

  protected override dropLast(): void {
    this.values[this.size - 1] = undefined;
    super.dropLast();
  }

  protected override takeColumns(source: this, capacity: number): void {
    super.takeColumns(source, capacity);
    const values = new Array<V | undefined>(capacity);
    for (let index = 0; index < this.size; index++) values[index] = source.values[index];
    this.values = values;
  }

  /** Moves the values as a sift has moved the keys. */
  protected followKeys(gap: number, rest: number): number {
    follow(this.values, gap, rest, this.values[this.size - 1]);
    return rest;
  }
}
