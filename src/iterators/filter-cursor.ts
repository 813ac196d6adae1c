import type { SplIterator } from '../core/interfaces.js';
import type { Slot } from '../core/loop/cursor.js';
import { passes } from '../core/values/promises.js';
import type { Link } from './link.js';
import { WrapperCursor } from './wrapper-cursor.js';

/** A filter's test, given the element and the iterator that it comes from. */
export type Test<V, K> = (value: V, key: K, inner: SplIterator<V, K>) => unknown;

/**
 * How a loop moves a filter. Most elements of a stack get no further than a filter, so it pays to
 * search here, and call the test alone for each. An override of `next()` turns that off.
 */
export class FilterCursor<V, K> extends WrapperCursor<V, K> {
  declare readonly iterator: SplIterator<V, K> & { accept(): boolean };
  /** Gives a test that can stand in for `accept()`, if there is one. */
  directTest: (() => Test<V, K> | undefined) | undefined;
  #test: Test<V, K> | undefined;

  override rewind(): void {
    super.rewind();
    const isDirect = this.isStock && this.iterator.next === this.stock.next;
    this.#test = isDirect ? (this.directTest?.() ?? (() => this.iterator.accept())) : undefined;
  }

  override step(into: Slot<V, K>): boolean {
    const { link } = this;
    const test = this.#test;
    if (test === undefined) return super.step(into);
    if (link.depth === 1) searchSource(link, test);
    else searchWrapper(link, test);
    return link.copyTo(into);
  }
}

// The engine inlines a call only where it keeps reaching the same function. With a loop of its own,
// the lowest filter has both its source and its test inlined, which doubles the speed of a stack.

function searchSource<V, K>(link: Link<V, K>, test: Test<V, K>): void {
  const { cursor, inner } = link;
  // Only `position - skipped` is ever asked of a filter, so the rejected elements need no count.
  link.position++;
  for (link.clear(); cursor.step(link); link.clear()) {
    link.valid = true;
    const answer = test(link.value, link.key, inner);
    // Most answers are plain, and need no check for a promise.
    if (answer === true || (answer && passes(answer, link.value))) return;
  }
}

function searchWrapper<V, K>(link: Link<V, K>, test: Test<V, K>): void {
  while (link.advance() && !passes(test(link.value, link.key, link.inner), link.value)) {
    link.skipped++;
  }
}
