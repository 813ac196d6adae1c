/** The index of an item's parent. */
export function parentOf(index: number): number {
  return (index - 1) >> 1;
}

/** The index of an item's first child. The second comes next. */
export function childOf(index: number): number {
  return (index << 1) | 1;
}

/**
 * A tree kept in an array, in which no child outranks its parent. So the top is at index 0.
 *
 * A new item goes at the end and *swims* up. When one is removed, the last takes its place and
 * *sinks*. A subclass says how items are stored and compared. All but the stable one arrange
 * items as PHP does, so ties come out as they do there.
 */
export abstract class Heap<T> {
  size = 0;

  abstract at(index: number): T;
  abstract copy(): Heap<T>;
  /** Whether an item can be stored here. */
  abstract accepts(item: T): boolean;
  /** Puts an item at the end, where it may be out of order. */
  protected abstract append(item: T): void;
  protected abstract dropLast(): void;
  /** Fills a gap with the last item, and moves that up. Returns where it comes to rest. */
  protected abstract swim(gap: number): number;
  /** Fills a gap with the last item, and moves that down. Returns where it comes to rest. */
  protected abstract sink(gap: number): number;

  /** Adds an item, and returns its index. */
  push(item: T): number {
    this.append(item);
    return this.swim(this.size - 1);
  }

  /** Removes an item, and returns the index of the one that was last. */
  removeAt(index: number): number {
    let rest = index;
    if (index < this.size - 1) {
      if (index > 0) rest = this.swim(index);
      if (rest === index) rest = this.sink(index);
    }
    this.dropLast();
    return rest;
  }

  /** Puts an item in the place of another, and returns its index. If that fails, nothing has moved. */
  replaceAt(index: number, item: T): number {
    this.append(item);
    try {
      return this.removeAt(index);
    } catch (error) {
      this.dropLast();
      throw error;
    }
  }

  /** The items, in the order of the array. */
  toArray(): T[] {
    return Array.from({ length: this.size }, (_, index) => this.at(index));
  }
}

/**
 * Repeats a sift in another array: puts `item` at `rest`, and moves everything on the path from
 * there to `gap` one step towards the gap. Going up or down, a sift only ever touches that path.
 */
export function follow<T>(items: T[], gap: number, rest: number, item: T): void {
  for (; gap > rest; gap = parentOf(gap)) items[gap] = items[parentOf(gap)];
  for (; rest > gap; rest = parentOf(rest)) {
    const lifted = items[rest];
    items[rest] = item;
    item = lifted;
  }
  items[gap] = item;
}

/** Whether a heap that has shrunk to `size` should move to fresh arrays, to give memory back. */
export function isSparse(size: number, peak: number): boolean {
  return size < peak >> 5 && peak > 1024;
}
