import type { SplIterator } from '../core/interfaces.js';
import type { Slot } from '../core/loop/cursor.js';
import { IteratorCursor, readsAs } from '../core/loop/iterator-cursor.js';
import type { Link } from './link.js';

/**
 * How a loop moves a wrapper. The wrapper's own `rewind()` and `next()` do the moving. The element
 * is then taken straight from its link, unless `valid()`, `current()` or `key()` is overridden.
 */
export class WrapperCursor<V, K> extends IteratorCursor<V, K> {
  override isStock = false;
  declare readonly depth: number;
  declare protected readonly stock: SplIterator;
  declare protected readonly link: Link<V, K>;

  constructor(wrapper: SplIterator<V, K>, stock: SplIterator, link: Link<V, K>) {
    super(wrapper);
    this.stock = stock;
    this.link = link;
    this.depth = link.depth;
  }

  override rewind(): void {
    this.isStock = readsAs(this.iterator, this.stock);
    this.iterator.rewind();
  }

  override step(into: Slot<V, K>): boolean {
    this.iterator.next();
    return this.isStock ? this.link.copyTo(into) : this.read(into);
  }
}
