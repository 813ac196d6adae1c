import { CursorContainer, PLACES } from '../../core/container/cursor-container.js';
import { Places } from '../../core/container/places.js';
import type { Cursor } from '../../core/loop/cursor.js';
import { STATE } from '../../core/state.js';
import { RuntimeException } from '../../exceptions/runtime-exception.js';
import { HeapCursor, HeapLoopCursor } from './heap-cursor.js';
import type { HeapState } from './heap-state.js';

/** What `SplHeap` and `SplPriorityQueue` share. They keep values `V` in items `T`, and hand out `R`. */
export abstract class AbstractHeap<V, T, R> extends CursorContainer<R, number> {
  #places: Places<Cursor<R, number>> | undefined;

  /** Removes one occurrence of a value, and says whether there was one. */
  abstract remove(value: V): boolean;

  /** @internal */
  abstract get [STATE](): HeapState<T, R>;

  count(): number {
    return this[STATE].heap.size;
  }

  /** The element on top. @throws RuntimeException if the heap is empty or corrupted. */
  top(): R {
    return topOf(this[STATE], 'peek at');
  }

  /** Removes and returns the top. @throws RuntimeException if the heap is empty or corrupted. */
  extract(): R {
    const state = this[STATE];
    const top = topOf(state, 'extract from');
    state.pop();
    return top;
  }

  /** Extracts until the heap is empty, so it also yields what is inserted meanwhile. */
  *drain(): IteratorObject<R, undefined> {
    while (this.count()) yield this.extract();
  }

  /** Removes every element, and with them any corruption. */
  clear(): void {
    this[STATE].clear();
  }

  /** Whether a comparator of yours has thrown, so that the order is no longer certain. */
  isCorrupted(): boolean {
    return this[STATE].isCorrupted;
  }

  /** Lets a corrupted heap be used again. As in PHP, it does not sort it anew. */
  recoverFromCorruption(): void {
    this[STATE].isCorrupted = false;
  }

  /** A corrupted heap cannot be looped over, so it lists its elements in no particular order. */
  override toArray(): R[] {
    const state = this[STATE];
    if (!state.isCorrupted) return super.toArray();
    return state.heap.toArray().map((item) => state.present(item));
  }

  override clone(): this {
    const copy = super.clone();
    copy[STATE].copyFrom(this[STATE]);
    return copy;
  }

  /** @internal */
  get [PLACES](): Places<Cursor<R, number>> {
    return (this.#places ??= new Places(
      (forLoop) => new (forLoop ? HeapLoopCursor : HeapCursor)(this[STATE]),
    ));
  }
}

function topOf<T, R>(state: HeapState<T, R>, action: string): R {
  const heap = state.intact();
  if (heap.size === 0) throw new RuntimeException(`Can't ${action} an empty heap`);
  return state.present(heap.at(0));
}
