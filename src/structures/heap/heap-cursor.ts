import { Cursor, type Slot } from '../../core/loop/cursor.js';
import { RuntimeException } from '../../exceptions/runtime-exception.js';
import type { HeapState } from './heap-state.js';

/** PHP's cursor: it is always on the top, and moves on by removing that. */
export class HeapCursor<T, R> extends Cursor<R, number> {
  protected readonly state: HeapState<T, R>;

  constructor(state: HeapState<T, R>) {
    super();
    this.state = state;
  }

  rewind(): void {}

  valid(): boolean {
    return this.remaining().heap.size > 0;
  }

  current(): R {
    const { heap } = this.remaining();
    return (heap.size > 0 ? this.state.resultFor(heap.at(0)) : undefined) as R;
  }

  key(): number {
    return this.remaining().heap.size - 1;
  }

  next(): void {
    const remaining = this.remaining();
    if (remaining.uncorrupted().size > 0) remaining.pop();
  }

  /** The items that are still to come. */
  protected remaining(): HeapState<T, R> {
    return this.state;
  }
}

/**
 * A loop's cursor, which consumes a copy. It makes that on its first step, so a peek costs nothing,
 * and a loop over the keys alone makes none.
 */
export class HeapLoopCursor<T, R> extends HeapCursor<T, R> {
  #copy: HeapState<T, R> | undefined;
  #version = this.state.version;
  /** An insertion that corrupts the heap does not count as a version, but shows in its size. */
  #size = this.state.heap.size;
  /** How many items it has passed without taking them from the copy. */
  #passed = 0;

  override rewind(): void {
    this.#copy = undefined;
    this.#version = this.state.version;
    this.#size = this.state.heap.size;
    this.#passed = 0;
  }

  override next(): void {
    this.#checkUnchanged();
    this.#copy ??= this.state.copy();
    super.next();
  }

  override step(into: Slot<R, number>): boolean {
    if (into.wantsValue) return super.step(into);
    this.#checkUnchanged();
    into.key = (this.#copy ?? this.state).uncorrupted().size - ++this.#passed - 1;
    return into.key >= 0;
  }

  protected override remaining(): HeapState<T, R> {
    if (this.#hasChanged()) return this.state;
    for (; this.#passed > 0; this.#passed--) (this.#copy ??= this.state.copy()).pop();
    return this.#copy ?? this.state;
  }

  #hasChanged(): boolean {
    return this.#version !== this.state.version || this.#size !== this.state.heap.size;
  }

  #checkUnchanged(): void {
    if (this.#hasChanged()) throw new RuntimeException('Heap changed in a loop: use drain()');
  }
}
