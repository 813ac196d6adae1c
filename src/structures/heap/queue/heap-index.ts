import { parentOf, shiftPath } from '../tree.js';
import { ValueMap } from './value-map.js';

/** Where one occurrence of a value is. The occurrences of one value are linked to each other. */
interface Handle<V> {
  readonly value: V;
  index: number;
  older: Handle<V> | undefined;
  newer: Handle<V> | undefined;
}

/**
 * Finds a value in a heap in O(1). The heap knows nothing of it: a sift moves items along a single
 * path of the tree, so from the two ends of that path the index can repeat the moves.
 */
export class HeapIndex<V> {
  /** In the order of the heap's array. */
  readonly #handles: Handle<V>[] = [];
  /** The newest occurrence of each value. */
  readonly #byValue = new ValueMap<V, Handle<V>>();

  /** The index of one occurrence of a value, or -1. */
  indexOf(value: V): number {
    return this.#byValue.get(value)?.index ?? -1;
  }

  /** A value was added at the end, and its sift ended at `end`. */
  added(value: V, end: number): void {
    const older = this.#byValue.get(value);
    const handle = { value, index: this.#handles.length, older, newer: undefined };
    if (older) older.newer = handle;
    this.#byValue.set(value, handle, this.#handles.length);
    this.#handles.push(handle);
    this.#repeatSift(handle, handle.index, end);
  }

  /** The item at `index` was removed, and the last one's sift ended at `end`. */
  removed(index: number, end: number): void {
    const { value, older, newer } = this.#handles[index];
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else this.#byValue.set(value, older, this.#handles.length);

    const last = this.#handles.pop()!;
    if (index < this.#handles.length) this.#repeatSift(last, index, end);
  }

  /** The item at `index` has moved to `end`. */
  moved(index: number, end: number): void {
    this.#repeatSift(this.#handles[index], index, end);
  }

  #repeatSift(handle: Handle<V>, start: number, end: number): void {
    const handles = this.#handles;
    shiftPath(handles, start, end, handle);
    const top = Math.min(start, end);
    for (let index = Math.max(start, end); index >= top; index = parentOf(index)) {
      handles[index].index = index;
    }
  }
}
