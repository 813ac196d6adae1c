import { CursorContainer, OPEN } from '../../core/container/cursor-container.js';
import { type Cursor } from '../../core/loop/cursor.js';
import { RuntimeException } from '../../exceptions/runtime-exception.js';
import type { BinaryHeap } from './binary-heap.js';

/** Gives the binary heap behind a heap or a priority queue. */
export const HEAP: unique symbol = Symbol();
/** Makes that binary heap. */
export const CREATE: unique symbol = Symbol();
/** Turns an entry of a binary heap into what the user is given. */
export const READ: unique symbol = Symbol();

/** What `SplHeap` and `SplPriorityQueue` share. They hold values `V`, and hand out `T`. */
export abstract class AbstractHeap<V, T> extends CursorContainer<T, number> {
  #heap: BinaryHeap<unknown, V> | undefined;

  /** @internal */
  abstract [CREATE](): BinaryHeap<unknown, V>;

  /** @internal */
  abstract [READ](heap: BinaryHeap<unknown, V>, index: number): T;

  /**
   * Made on first use, by when a subclass has set up the fields that its `compare` needs.
   *
   * @internal
   */
  get [HEAP](): BinaryHeap<unknown, V> {
    return (this.#heap ??= this[CREATE]());
  }

  count(): number {
    return this[HEAP].size;
  }

  /** The element on top. @throws RuntimeException if the heap is empty or corrupted. */
  top(): T {
    return this.#top(this[HEAP], 'peek at');
  }

  /** Removes and returns the top. @throws RuntimeException if the heap is empty or corrupted. */
  extract(): T {
    const heap = this[HEAP];
    const top = this.#top(heap, 'extract from');
    heap.pop();
    return top;
  }

  /** Extracts until the heap is empty, so it also yields what is inserted meanwhile. */
  *drain(): IteratorObject<T, undefined> {
    while (this.count()) yield this.extract();
  }

  /** Removes one occurrence of a value, in O(n), and says whether there was one. */
  remove(value: V): boolean {
    return this[HEAP].remove(value);
  }

  /** Removes every element, and with them any corruption. */
  clear(): void {
    this[HEAP].clear();
  }

  /** Whether a comparator of yours has thrown, so that the order is no longer certain. */
  isCorrupted(): boolean {
    return this[HEAP].corrupted;
  }

  /** Lets a corrupted heap be used again. As in PHP, it does not sort it anew. */
  recoverFromCorruption(): void {
    this[HEAP].corrupted = false;
  }

  /** A corrupted heap cannot be looped over, so it lists its elements in no particular order. */
  override toArray(): T[] {
    const heap = this[HEAP];
    return heap.corrupted
      ? Array.from({ length: heap.size }, (_, index) => this[READ](heap, index))
      : [...this];
  }

  override clone(): this {
    const copy = super.clone();
    copy[HEAP].adopt(this[HEAP]);
    return copy;
  }

  /**
   * By hand the cursor consumes the heap, as PHP's does. A loop consumes a copy.
   *
   * @internal
   */
  [OPEN](forLoop?: boolean): Cursor<T, number> {
    const heap = this[HEAP];
    let version = heap.version;
    // A loop makes its copy when it first steps, so one that only peeks costs nothing.
    let copy = heap;
    const view = () => (version === heap.version ? copy : heap);
    return {
      rewind: () => {
        copy = heap;
        version = heap.version;
      },
      valid: () => view().size > 0,
      current: () => (view().size ? this[READ](view(), 0) : (undefined as T)),
      key: () => view().size - 1,
      next: () => {
        if (forLoop) {
          if (version !== heap.version)
            throw new RuntimeException('Heap changed in a loop: use drain()');
          if (copy === heap) copy = heap.copy();
        }
        if (copy.intact().size) copy.pop();
      },
    };
  }

  #top(heap: BinaryHeap<unknown, V>, action: string): T {
    if (!heap.intact().size) throw new RuntimeException(`Can't ${action} an empty heap`);
    return this[READ](heap, 0);
  }
}
