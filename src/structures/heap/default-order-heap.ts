import { ComparatorHeap } from './comparator-heap.js';
import { follow, parentOf } from './heap.js';

/** A heap in the default order, which refuses an item that it cannot compare with the others. */
export class DefaultOrderHeap<T> extends ComparatorHeap<T> {
  override push(item: T): number {
    // The first item meets no other, yet a NaN must not get in.
    if (this.size === 0) this.rank(item, item);
    let rest = this.size;
    while (rest > 0 && this.rank(this.at(parentOf(rest)), item) < 0) rest = parentOf(rest);
    this.append(item);
    follow(this.items, this.size - 1, rest, item);
    return rest;
  }

  override replaceAt(index: number, item: T): number {
    if (this.size === 1) this.rank(item, item);
    return super.replaceAt(index, item);
  }
}
