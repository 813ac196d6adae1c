import type { SplIterator } from '../core/interfaces.js';
import type { Slot } from '../core/loop/cursor.js';
import { IteratorCursor, movesAs } from '../core/loop/iterator-cursor.js';
import type { TablePlace } from '../php-array/table-place.js';

/**
 * How a loop moves an `ArrayIterator`: directly, unless a subclass has overridden one of the five
 * methods. Unlike PHP's loop, it skips nothing when the current entry is removed.
 */
export class ArrayLoop<V, K> extends IteratorCursor<V, K> {
  override isStock = false;
  readonly #position: TablePlace<V, K>;
  readonly #stock: SplIterator;

  constructor(iterator: SplIterator<V, K>, stock: SplIterator, position: TablePlace<V, K>) {
    super(iterator);
    this.#stock = stock;
    this.#position = position;
  }

  override held(): number {
    return this.#position.slots.size;
  }

  override rewind(): void {
    this.isStock = movesAs(this.iterator, this.#stock);
    super.rewind();
  }

  override next(): void {
    this.#position.expectLoopStep();
    super.next();
  }

  override step(into: Slot<V, K>): boolean {
    if (!this.isStock) return super.step(into);
    const position = this.#position;
    position.next();
    const { slot, slots } = position;
    if (slot >= slots.values.length) return false;
    into.value = slots.values[slot] as V;
    into.key = slots.keyAt(slot);
    return true;
  }
}
