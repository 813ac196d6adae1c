import { INSPECT, print, type InspectArguments } from '../core/container/print.js';
import type { SplIterator, Traversable } from '../core/interfaces.js';
import { dropIfPrivate } from '../core/loop/close.js';
import type { Cursor } from '../core/loop/cursor.js';
import { movesAs, SOURCES } from '../core/loop/iterator-cursor.js';
import { anyLazy, checkDepth } from '../core/loop/stack.js';
import { cursorOf, iteratorOf, openCursor } from '../core/loop/to-cursor.js';
import { ArrayIterator } from './array-iterator.js';
import { EmptyIterator } from './empty-iterator.js';
import { IteratorIterator } from './iterator-iterator.js';
import { LINK } from './link.js';

const NONE = new EmptyIterator();

/**
 * Goes through several sources, one after another. Each keeps its own keys, so keys may repeat.
 *
 * @example
 * ```ts
 * const all = new AppendIterator<number>();
 * all.append([1, 2]);
 * all.append(new Set([3]));
 * [...all]; // => [1, 2, 3]
 * ```
 */
export class AppendIterator<V = unknown, K = unknown> extends IteratorIterator<
  V,
  K,
  SplIterator<V, K>
> {
  readonly #parts = new ArrayIterator<SplIterator<V, K>, number>();
  /** Whether the part under the cursor is still to be entered. */
  #waiting = false;
  /** Whether the link is known to hold what `current()` would read, with no call that anyone sees. */
  #isSettled = false;
  /** How many `AppendIterator`s it has been entered through. */
  #nesting = 0;

  constructor() {
    super(NONE);
  }

  /** Adds a source at the end. If the others have run out, the cursor moves on to this one. */
  append(source: Traversable<V, K>): void {
    const part = iteratorOf(source);
    const cursor = cursorOf(part);
    this[LINK].standOn(cursor);
    const parts = this.#parts;
    const isOnElement = () => this.#waiting || this[LINK].cursor.valid();
    const isOnSpentPart = parts.valid() && !isOnElement();
    parts.append(part);
    if (isOnSpentPart) parts.next();
    if (isOnElement()) return;

    parts.seek(parts.count() - 1);
    this.#waiting = true;
    // PHP reads the first element at once. A generator is not pulled until someone asks.
    if (!anyLazy(cursor)) this.#resume();
  }

  /** The position of the current source, or `undefined` past the end. */
  getIteratorIndex(): number | undefined {
    this.#resume();
    return this.#parts.key();
  }

  /** The list of sources. */
  getArrayIterator(): ArrayIterator<SplIterator<V, K>, number> {
    return this.#parts;
  }

  /** The current source. Like `current()`, it is `undefined` past the end. */
  override getInnerIterator(): SplIterator<V, K> {
    this.#resume();
    const { inner } = this[LINK];
    return (inner === NONE ? undefined : inner) as SplIterator<V, K>;
  }

  override rewind(): void {
    this.#parts.rewind();
    this[LINK].position = this[LINK].skipped = 0;
    this.#waiting = true;
    this.#resume();
  }

  override valid(): boolean {
    this.#resume();
    return super.valid();
  }

  override current(): V {
    this.#resume();
    this[LINK].fetch();
    return super.current();
  }

  override key(): K {
    this.#resume();
    return super.key();
  }

  override next(): void {
    this.#resume();
    const link = this[LINK];
    if (link.cursor.valid()) {
      // With no overrides to call, `advance()` replaces `next`, `valid`, `current` and `key`.
      if (!link.cursor.isStock) link.next();
      else if (link.advance()) return;
    }
    this.#search();
  }

  /** @internal */
  override [INSPECT](...given: InspectArguments): string {
    return print(this, undefined, { inner: this.#parts.toArray() }, given);
  }

  /** @internal */
  override [SOURCES](): Cursor[] {
    const { inner, cursor } = this[LINK];
    return this.#parts.toArray().map((part) => (part === inner ? cursor : openCursor(part)));
  }

  #resume(): void {
    if (!this.#waiting) return;
    this.#waiting = false;
    if (this.#enter()) this.#search();
  }

  /** Starts the part under the cursor, and says whether there is one. */
  #enter(): boolean {
    const link = this[LINK];
    // The loop that a container has opened for this part is over.
    dropIfPrivate(link.cursor);
    const part = this.#parts.valid() ? iteratorOf(this.#parts.current()) : NONE;
    if (part instanceof AppendIterator) part.#nesting = checkDepth(this.#nesting + 1);
    link.connect(part);
    link.restart();
    return link.inner !== NONE;
  }

  /** Passes over the parts that have run out. */
  #search(): void {
    const link = this[LINK];
    while (!link.cursor.valid()) {
      this.#parts.next();
      if (!this.#enter()) return;
    }
    this.#take();
  }

  /** Reads the element that the part is known to be on. */
  #take(): void {
    const link = this[LINK];
    const { inner, cursor } = link;
    // A nested one has just read it. Asking again would go all the way down, from every level.
    const isRead = inner instanceof AppendIterator && inner.#isSettled;
    link.value = isRead ? inner[LINK].value : cursor.current();
    link.key = isRead ? inner[LINK].key : cursor.key();
    link.valid = true;
    this.#isSettled = (isRead || !!cursor.isStock) && movesAs(this, AppendIterator.prototype);
  }
}
