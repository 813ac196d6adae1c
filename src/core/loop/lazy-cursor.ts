import { IteratorCursor } from './iterator-cursor.js';

/** How a loop moves an iterator that makes each element only when it is asked about. */
export class LazyCursor<V, K> extends IteratorCursor<V, K> {
  override readonly isLazy = true;
}
