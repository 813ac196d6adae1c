import type { SplIterator } from '../../core/interfaces.js';
import { IteratorCursor } from '../../core/loop/iterator-cursor.js';

/**
 * How a loop moves a directory iterator. Where `current()` is the iterator itself, PHP's loop gives
 * that one object over and over. This gives a copy each time, so entries can be collected.
 */
export class DirectoryLoop<V, K> extends IteratorCursor<
  V,
  K,
  SplIterator<V, K> & { clone(): unknown }
> {
  override current(): V {
    const value = this.iterator.current();
    return value === this.iterator ? (this.iterator.clone() as V) : value;
  }
}
