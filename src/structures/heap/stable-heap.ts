import { Entry } from './entry.js';
import { childOf, parentOf } from './heap.js';
import { resized } from './numeric-heap.js';
import { PriorityHeap } from './priority-heap.js';

/** A {@link PriorityHeap} with a third column, of serial numbers, by which it breaks ties. */
export class StableHeap<V> extends PriorityHeap<V> {
  #serials: Float64Array = new Float64Array(8);

  protected override swim(gap: number): number {
    return this.followKeys(gap, this.#rise(gap, 0));
  }

  /**
   * No two entries tie, so any way to sink gives the same heap. This one takes the gap all the way
   * down, where the last entry most likely belongs, and so halves the comparisons.
   */
  protected override sink(start: number): number {
    const { keys } = this;
    const serials = this.#serials;
    const last = this.size - 1;
    let gap = start;
    for (let child = childOf(gap); child < last; child = childOf(gap)) {
      const isOlder = +(serials[child + 1] < serials[child]);
      child += +(keys[child + 1] > keys[child]) | (+(keys[child + 1] >= keys[child]) & isOlder);
      if (child === last) break;
      keys[gap] = keys[child];
      serials[gap] = serials[child];
      gap = child;
    }
    return this.followKeys(start, this.#rise(gap, start));
  }

  /** Fills a gap with the last entry's key and serial, and moves those up, at most to `top`. */
  #rise(gap: number, top: number): number {
    const { keys } = this;
    const serials = this.#serials;
    const key = keys[this.size - 1];
    const serial = serials[this.size - 1];
    for (let parent = parentOf(gap); gap > top; parent = parentOf(gap)) {
      if (key < keys[parent] || (key === keys[parent] && serial > serials[parent])) break;
      keys[gap] = keys[parent];
      serials[gap] = serials[parent];
      gap = parent;
    }
    keys[gap] = key;
    serials[gap] = serial;
    return gap;
  }

  override at(index: number): Entry<V, number> {
    return new Entry(this.values[index] as V, this.numberAt(index), this.#serials[index]);
  }

  protected override append(entry: Entry<V, number>): void {
    super.append(entry);
    this.#serials[this.size - 1] = entry.serial;
  }

  protected override takeColumns(source: this, capacity: number): void {
    super.takeColumns(source, capacity);
    this.#serials = resized(source.#serials, this.size, capacity);
  }
}
