import type { RecursiveIterator } from '../../core/interfaces.js';
import { Cursor, type Slot } from '../../core/loop/cursor.js';
import { cursorOf } from '../../core/loop/to-cursor.js';

/** Gives the level for the current element's children, where that needs no iterator. */
export const ENTER: unique symbol = Symbol();

/** One level of a walk through a tree: a cursor whose elements may have children. */
export abstract class Level<V, K> extends Cursor<V, K> {
  abstract hasChildren(): boolean;

  /**
   * The level below, on its first element. Most walks never look at the iterators of their levels,
   * so the library's own trees do without them. `undefined` means "ask `getChildren()`".
   */
  abstract enter(): Level<V, K> | undefined;

  /** Steps to the next element, if it can tell at a glance that there is one, and that it is a leaf. */
  stepToLeaf(_into: Slot<V, K>): boolean {
    return false;
  }

  /** This level in the same place, but with the iterator that it stands for. */
  abstract withIterator(): IteratorLevel<V, K>;
}

/** The level over any `RecursiveIterator`. */
export class IteratorLevel<V, K> extends Level<V, K> {
  readonly iterator: RecursiveIterator<V, K> & { [ENTER]?(): Level<V, K> | undefined };
  readonly #cursor: Cursor<V, K>;

  constructor(iterator: RecursiveIterator<V, K>) {
    super();
    this.iterator = iterator;
    this.#cursor = cursorOf(iterator);
  }

  rewind(): void {
    this.#cursor.rewind();
  }

  valid(): boolean {
    return this.#cursor.valid();
  }

  current(): V {
    return this.#cursor.current();
  }

  key(): K {
    return this.#cursor.key();
  }

  next(): void {
    this.#cursor.next();
  }

  hasChildren(): boolean {
    return this.iterator.hasChildren();
  }

  enter(): Level<V, K> | undefined {
    return this.iterator[ENTER]?.();
  }

  withIterator(): this {
    return this;
  }

  override sources(): Cursor[] {
    return [this.#cursor];
  }

  override close(): void {
    this.#cursor.close();
  }
}
