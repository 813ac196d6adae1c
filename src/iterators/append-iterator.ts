import { INSPECT, print, type InspectArguments } from '../core/container/print.js';
import type { SplIterator, Traversable } from '../core/interfaces.js';
import { dropIfPrivate } from '../core/loop/close.js';
import { CURSOR, type Cursor } from '../core/loop/cursor.js';
import { SOURCES } from '../core/loop/iterator-cursor.js';
import { anyLazy, checkDepth } from '../core/loop/stack.js';
import { cursorOf, iteratorOf, openCursor } from '../core/loop/to-cursor.js';
import { AppendCursor } from './append-cursor.js';
import { ArrayIterator } from './array-iterator.js';
import { EmptyIterator } from './empty-iterator.js';
import { IteratorIterator } from './iterator-iterator.js';
import { LINK } from './link.js';

/** What the link holds before the first part and after the last. */
const NO_PART = new EmptyIterator();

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
  /** The sources, in order. Its own position says which of them is the current part. */
  readonly #parts = new ArrayIterator<SplIterator<V, K>, number>();
  /** The current part, with the cursor that is in it and the element that was read last. */
  readonly #link = this[LINK];
  /** Whether the current part has been chosen, but not started: see `append`. */
  #isStartPending = false;
  /** How many `AppendIterator`s lie around this one. Too many would overflow the call stack. */
  #nestingDepth = 0;

  constructor() {
    super(NO_PART);
  }

  /**
   * Adds a source at the end. While the current part is on an element, as in the body of a loop or
   * after a `break`, that is all: the source is reached in its turn. Otherwise, as in PHP, the iterator
   * moves straight to the new source.
   */
  append(source: Traversable<V, K>): void {
    const part = iteratorOf(source);
    const cursor = cursorOf(part);
    this.#link.addDepthOf(cursor);
    // Only the second answer counts. PHP asks before adding too, and a user's `valid()` sees that call.
    if (this.#parts.valid()) this.#isOnElement();
    this.#parts.append(part);
    if (this.#isOnElement()) return;

    this.#parts.seek(this.#parts.count() - 1);
    this.#isStartPending = true;
    // PHP reads the first element at once. A generator is not pulled until someone asks.
    if (!anyLazy(cursor)) this.#startIfPending();
  }

  /** The position of the current source, or `undefined` past the end. */
  getIteratorIndex(): number | undefined {
    this.#startIfPending();
    return this.#parts.key();
  }

  /** The list of sources. */
  getArrayIterator(): ArrayIterator<SplIterator<V, K>, number> {
    return this.#parts;
  }

  /** The current source. Like `current()`, it is `undefined` past the end. */
  override getInnerIterator(): SplIterator<V, K> {
    this.#startIfPending();
    const { inner } = this.#link;
    return (inner === NO_PART ? undefined : inner) as SplIterator<V, K>;
  }

  override rewind(): void {
    this.#parts.rewind();
    this.#link.position = this.#link.skipped = 0;
    this.#startPart();
  }

  override valid(): boolean {
    this.#startIfPending();
    return this.#link.valid;
  }

  override current(): V {
    this.#startIfPending();
    // As in PHP, the element is read again each time.
    this.#link.fetch();
    return this.#link.value;
  }

  override key(): K {
    this.#startIfPending();
    return this.#link.key;
  }

  override next(): void {
    this.#startIfPending();
    const link = this.#link;
    const hasElement = link.cursor.valid() ? link.advance() : link.fetch();
    if (hasElement) return;
    this.#parts.next();
    this.#startPart();
  }

  /** @internal */
  override [CURSOR](): Cursor<V, K> {
    return new AppendCursor(this, AppendIterator.prototype, this.#link);
  }

  /** @internal */
  override [INSPECT](...given: InspectArguments): string {
    return print(this, undefined, { inner: this.#parts.toArray() }, given);
  }

  /** @internal */
  override [SOURCES](): Cursor[] {
    const { inner, cursor } = this.#link;
    return this.#parts.toArray().map((part) => (part === inner ? cursor : openCursor(part)));
  }

  /** A part that has not been started counts as being on its first element. */
  #isOnElement(): boolean {
    return this.#isStartPending || this.#link.cursor.valid();
  }

  #startIfPending(): void {
    if (this.#isStartPending) this.#startPart();
  }

  /** Reads the first element of the current part, or of the first one after it that is not empty. */
  #startPart(): void {
    const link = this.#link;
    this.#isStartPending = false;
    for (; this.#parts.valid(); this.#parts.next()) {
      this.#connect(iteratorOf(this.#parts.current()));
      if (link.fetch()) return;
    }
    this.#connect(NO_PART);
  }

  /** Leaves one part, and rewinds another. */
  #connect(part: SplIterator<V, K>): void {
    // If the old part is a container, the loop that was opened on it is over.
    dropIfPrivate(this.#link.cursor);
    if (part instanceof AppendIterator) part.#nestingDepth = checkDepth(this.#nestingDepth + 1);
    this.#link.connect(part);
    this.#link.restart();
  }
}
