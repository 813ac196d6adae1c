import type { SplIterator } from '../core/interfaces.js';
import type { Slot } from '../core/loop/cursor.js';
import { IteratorCursor } from '../core/loop/iterator-cursor.js';

/** How a loop moves a `MultipleIterator`: by its five methods, so every override is honoured. */
export class MultipleCursor<V, K> extends IteratorCursor<V, K> {
  override readonly depth: number;

  constructor(iterator: SplIterator<V, K>, depth: number) {
    super(iterator);
    this.depth = depth;
  }

  /** A copy of the inherited `step`. The sources also run that one, so the engine would not inline it. */
  override step(into: Slot<V, K>): boolean {
    const { iterator } = this;
    iterator.next();
    if (!iterator.valid()) return false;
    if (into.wantsValue) into.value = iterator.current();
    if (into.wantsKey) into.key = iterator.key();
    return true;
  }
}
