import { CONTENTS } from '../../core/container/contents.js';
import { CursorContainer, PLACES } from '../../core/container/cursor-container.js';
import { Places } from '../../core/container/places.js';
import { INSPECT, print, type InspectArguments } from '../../core/container/print.js';
import type { Cursor } from '../../core/loop/cursor.js';
import { contentsOf, inServingOrder } from './heap-contents.js';
import { HeapCursor, HeapLoopCursor } from './heap-cursor.js';
import type { HeapState } from './heap-state.js';
import { stateOf } from './state-of.js';

/** What `SplHeap` and `SplPriorityQueue` share. They keep values `V` in items `T`, and hand out `R`. */
export abstract class AbstractHeap<V, T, R> extends CursorContainer<R, number> {
  #places: Places<Cursor<R, number>> | undefined;

  /** Removes one occurrence of a value, and says whether there was one. */
  abstract remove(value: V): boolean;

  /** @internal */
  abstract 'spl-ts state'(): HeapState<T, R>;

  count(): number {
    return stateOf(this).heap.size;
  }

  /** The element on top. @throws RuntimeException if the heap is empty or corrupted. */
  top(): R {
    const state = stateOf(this);
    return state.resultFor(state.heap.top('peek at'));
  }

  /** The element on top, or `undefined` if the heap is empty. @throws RuntimeException if corrupted. */
  peek(): R | undefined {
    return this.isEmpty() ? undefined : this.top();
  }

  /** Removes and returns the top. @throws RuntimeException if the heap is empty or corrupted. */
  extract(): R {
    const state = stateOf(this);
    const top = state.resultFor(state.heap.top('extract from'));
    state.pop();
    return top;
  }

  /** Extracts until the heap is empty, so it also yields what is inserted meanwhile. */
  *drain(): IteratorObject<R, undefined> {
    while (this.count()) yield this.extract();
  }

  /** Removes every element, and with them any corruption. */
  clear(): void {
    stateOf(this).clear();
  }

  /** Whether a comparator of yours has thrown, so that the order is no longer certain. */
  isCorrupted(): boolean {
    return !!stateOf(this).heap.isCorrupted;
  }

  /** Lets a corrupted heap be used again. As in PHP, it does not sort it anew. */
  recoverFromCorruption(): void {
    stateOf(this).recover();
  }

  /** A corrupted heap cannot be looped over, so it lists its elements in no particular order. */
  override toArray(): R[] {
    const state = stateOf(this);
    if (!state.heap.isCorrupted) return super.toArray();
    return state.items().map((item) => state.resultFor(item));
  }

  override clone(): this {
    const copy = super.clone();
    stateOf(copy).copyFrom(stateOf(this));
    return copy;
  }

  /** @internal */
  get [CONTENTS](): unknown[] {
    return contentsOf(stateOf(this));
  }

  /** @internal */
  [INSPECT](...given: InspectArguments): string {
    const state = stateOf(this);
    return print(
      this,
      state.heap.size,
      inServingOrder(state).map((item) => state.viewOf(item)),
      given,
    );
  }

  /** @internal */
  get [PLACES](): Places<Cursor<R, number>> {
    return (this.#places ??= new Places(
      (forLoop) => new (forLoop ? HeapLoopCursor : HeapCursor)(stateOf(this)),
    ));
  }
}
