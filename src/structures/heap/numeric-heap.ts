import { childOf, Heap, isSparse, parentOf } from './heap.js';

/** 1 puts the greatest number on top, and -1 the least. */
export type Direction = 1 | -1;

/**
 * A heap that is ordered by plain numbers, and so needs no comparator. Its `keys` are those numbers
 * times the direction: the greatest key is always on top.
 */
export abstract class NumericHeap<T> extends Heap<T> {
  protected keys: Float64Array = new Float64Array(8);
  protected readonly direction: Direction;

  constructor(direction: Direction) {
    super();
    this.direction = direction;
  }

  protected swim(gap: number): number {
    const { keys } = this;
    const key = keys[this.size - 1];
    for (; gap > 0 && keys[parentOf(gap)] < key; gap = parentOf(gap)) {
      keys[gap] = keys[parentOf(gap)];
    }
    keys[gap] = key;
    return gap;
  }

  /**
   * Which child wins is a coin toss, so arithmetic beats a branch that is mispredicted so often.
   * The grandchildren are compared before it is known which pair counts, so the reads overlap.
   */
  protected sink(gap: number): number {
    const { keys } = this;
    const last = this.size - 1;
    const key = keys[last];
    let side = last > childOf(gap) ? greaterSide(keys, gap) : 0;
    for (let left = childOf(gap); left < last; left = childOf(gap)) {
      const child = left + side;
      if (childOf(left + 1) < last) {
        // The answer for `child`, picked from the answers for both children without a branch.
        side = ((greaterSide(keys, left) | (greaterSide(keys, left + 1) << 1)) >> side) & 1;
      } else if (childOf(child) < last) {
        side = greaterSide(keys, child);
      }
      if (key >= keys[child]) break;
      keys[gap] = keys[child];
      gap = child;
    }
    keys[gap] = key;
    return gap;
  }

  protected numberAt(index: number): number {
    return this.keys[index] * this.direction;
  }

  copy(): this {
    const copy = Reflect.construct(this.constructor, [this.direction]) as this;
    copy.size = this.size;
    copy.takeColumns(this, Math.max(this.size, 8));
    return copy;
  }

  /** Puts a number at the end, and returns its index. */
  protected appendNumber(number: number): number {
    const { size } = this;
    // A typed array is costly to make, so a small heap grows in long strides.
    if (size === this.keys.length) this.takeColumns(this, size * (size < 4096 ? 8 : 2));
    this.keys[size] = number * this.direction;
    return this.size++;
  }

  protected dropLast(): void {
    if (isSparse(--this.size, this.keys.length)) this.takeColumns(this, this.keys.length >> 3);
  }

  /** Copies the columns of a heap of the same size, which may be this one, into new ones. */
  protected takeColumns(source: this, capacity: number): void {
    this.keys = resized(source.keys, this.size, capacity);
  }
}

/** 0 if a parent's first child is the greater, or they tie, and 1 if the second is. */
function greaterSide(keys: Float64Array, parent: number): number {
  return +(keys[childOf(parent) + 1] > keys[childOf(parent)]);
}

/** A new column, which begins with the first `size` numbers of another. */
export function resized(column: Float64Array, size: number, capacity: number): Float64Array {
  const copy = new Float64Array(capacity);
  copy.set(size < column.length ? column.subarray(0, size) : column);
  return copy;
}

/** Whether a value can be the key of a {@link NumericHeap}. */
export function isOrderedNumber(value: unknown): value is number {
  return typeof value === 'number' && !Number.isNaN(value);
}
