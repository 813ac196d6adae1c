import type { SplIterator } from '../core/interfaces.js';
import { Slot, type Cursor } from '../core/loop/cursor.js';
import { anyLazy, anyShielded, checkDepth } from '../core/loop/stack.js';
import { cursorOf } from '../core/loop/to-cursor.js';
import { hasMethod } from '../core/values/has-method.js';

/**
 * Gives a wrapper's {@link Link} to the library's subclasses. One that needs it on every step keeps it
 * in a field of its own, since a line that all kinds of wrapper share is slow to read a field.
 */
export const LINK: unique symbol = Symbol();

/**
 * A wrapper's hold on its inner iterator, and the slot for the element last read from it. All
 * wrappers keep their state in this one class, so stepping stays fast however many kinds there are.
 */
export class Link<V, K> extends Slot<V, K> {
  /** Whether the slot holds an element. */
  valid = false;
  /** How many steps the inner iterator has made since it was rewound. A filter may count fewer. */
  position = 0;
  /** `position` less the number of elements that the wrapper has passed on. */
  skipped = 0;
  /** How many wrappers deep the stack is, with this one. */
  depth = 0;
  /** The iterator that the wrapper shows. */
  declare inner: SplIterator<V, K>;
  /** The cursor by which it moves that iterator. */
  declare cursor: Cursor<V, K>;
  /** A user's iterator is moved and read in separate calls, so that a read that throws still counts. */
  #takesWholeSteps = false;

  constructor(inner: SplIterator<V, K>) {
    super();
    this.connect(inner);
  }

  /** Takes an inner iterator. @throws OverflowException if the stack would be too deep. */
  connect(inner: SplIterator<V, K>, cursor = cursorOf(inner)): void {
    this.addDepthOf(cursor);
    this.inner = inner;
    this.cursor = cursor;
    this.#takesWholeSteps = false;
  }

  /** Counts a cursor among those below it. @throws OverflowException if that is too deep. */
  addDepthOf(cursor: Cursor): void {
    this.depth = Math.max(this.depth, checkDepth((cursor.depth ?? 0) + 1));
  }

  /** Forgets the element. */
  clear(): void {
    this.valid = false;
    this.value = undefined as V;
    this.key = undefined as K;
  }

  rewind(): void {
    this.position = this.skipped = 0;
    this.restart();
  }

  /** Rewinds the inner iterator, while the wrapper's own count goes on. */
  restart(): void {
    this.clear();
    this.skipped -= this.position;
    this.position = 0;
    this.cursor.rewind();
    this.#takesWholeSteps = !!this.cursor.isStock;
  }

  /** Moves the inner iterator, without reading. */
  next(): void {
    this.clear();
    this.cursor.next();
    this.position++;
  }

  /** Reads the inner iterator's element, if it is on one. */
  fetch(): boolean {
    this.clear();
    return (this.valid = this.cursor.read(this));
  }

  /** Rewinds, and reads the first element. */
  begin(): boolean {
    this.rewind();
    return this.fetch();
  }

  /** Moves, and reads the next element. */
  advance(): boolean {
    if (!this.#takesWholeSteps) {
      this.next();
      return this.fetch();
    }
    this.valid = false;
    const isValid = this.cursor.step(this);
    this.position++;
    if (!isValid) this.clear();
    return (this.valid = isValid);
  }

  /** Whether the inner iterator can jump to a position. */
  canSeek(): boolean {
    return hasMethod(this.inner, 'seek') && hasMethod(this.cursor, 'seek');
  }

  /** Jumps to a position, without reading. */
  seek(position: number): void {
    this.cursor.seek!(position);
    this.position = position;
  }

  /** Steps to a position, or to the end if that comes first, without reading. */
  stepTo(position: number): void {
    if (position < this.position) this.rewind();
    while (this.position < position && this.cursor.valid()) this.next();
  }

  /**
   * Moves past the last element that the wrapper wants. PHP moves the source once more. Behind a
   * filter, that would pull from a generator an element nobody wants, or never return, so there
   * the step is only counted. A source that outlives the loop does need it.
   */
  movePastEnd(): void {
    const { cursor } = this;
    if (cursor.isLazy || !anyLazy(cursor) || anyShielded(cursor)) return this.next();
    this.clear();
    this.position++;
  }

  /** Passes the element on, if there is one. */
  copyTo(slot: Slot<V, K>): boolean {
    slot.value = this.value;
    slot.key = this.key;
    return this.valid;
  }
}
