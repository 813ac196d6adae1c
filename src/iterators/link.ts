import { ArrayCursor } from '../core/loop/array-cursor.js';
import { SHORTCUT, type Cursor, type Slot, type Step } from '../core/loop/cursor.js';
import { cursorOf } from '../core/loop/to-cursor.js';

/** Gives a wrapper's {@link Link} to the library's subclasses. */
export const LINK: unique symbol = Symbol();

/**
 * A wrapper's hold on its inner iterator, and the element last read from it. All wrappers keep
 * their state in this one class, so stepping stays fast however many kinds a program uses.
 */
export class Link<V, K> implements Slot<V, K> {
  valid = false;
  value = undefined as V;
  key = undefined as K;
  /** How many steps the inner iterator has made since it was rewound. */
  position = 0;
  /** `position` less the number of elements that the wrapper has passed on. */
  skipped = 0;
  /** The iterator that the wrapper shows. */
  inner!: Cursor<V, K>;
  /** The cursor that it moves: the same object, unless that is a container. */
  cursor!: Cursor<V, K>;
  #step: Step | undefined;
  /** The cursor again, if it is over an array: the commonest source, and so read in line. */
  #array: ArrayCursor<V> | undefined;

  constructor(inner: Cursor<V, K>) {
    this.connect(inner);
  }

  connect(inner: Cursor<V, K>): void {
    this.cursor = cursorOf(inner);
    this.inner = inner;
    this.#step = undefined;
    this.#array = inner instanceof ArrayCursor ? inner : undefined;
    this.clear();
  }

  /** Forgets the element. */
  clear(): false {
    this.value = this.key = undefined as never;
    return (this.valid = false);
  }

  rewind(): void {
    this.position = this.skipped = 0;
    this.restart();
  }

  /** `rewind()`, then `fetch()`. */
  begin(): boolean {
    this.rewind();
    return this.fetch();
  }

  /** Rewinds the inner iterator, while the wrapper's own count goes on. */
  restart(): void {
    this.clear();
    this.skipped -= this.position;
    this.position = 0;
    this.cursor.rewind();
    this.#step = this.cursor[SHORTCUT]?.();
  }

  next(): void {
    this.clear();
    this.cursor.next();
    this.position++;
  }

  /** Reads the element that the inner iterator is known to be on. */
  read(): true {
    this.value = this.cursor.current();
    this.key = this.cursor.key();
    return (this.valid = true);
  }

  /** Reads the inner iterator's element, if it is on one. */
  fetch(): boolean {
    this.clear();
    return !!this.cursor.valid() && this.read();
  }

  /** `next()`, then `fetch()`: in a single call where the inner iterator offers one. */
  advance(): boolean {
    const array = this.#array;
    if (array !== undefined) {
      const index = ++array.index;
      this.position++;
      if (index >= array.items.length) return this.clear();
      this.value = array.items[index];
      this.key = index as K;
      return (this.valid = true);
    }
    if (this.#step === undefined) {
      this.next();
      return this.fetch();
    }
    this.valid = false;
    this.position++;
    return this.#step(this) ? (this.valid = true) : this.clear();
  }

  /** Passes the element on, to finish a {@link Step}. */
  copyTo(slot: Slot): true {
    slot.value = this.value;
    slot.key = this.key;
    return true;
  }
}
