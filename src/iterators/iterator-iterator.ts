import { AbstractIterator } from '../core/abstract-iterator.js';
import { uncloneable } from '../core/clone.js';
import { INSPECT, print, type InspectArguments } from '../core/container/print.js';
import type { OuterIterator, Traversable } from '../core/interfaces.js';
import { CURSOR, type Cursor } from '../core/loop/cursor.js';
import { SOURCES } from '../core/loop/iterator-cursor.js';
import { iteratorOf } from '../core/loop/to-cursor.js';
import type { InnerOf, Source } from '../core/source.js';
import { Link, LINK } from './link.js';
import { WrapperCursor } from './wrapper-cursor.js';

/**
 * Turns any source into an iterator, and is the base of the wrappers: the Decorator that adds
 * nothing yet. It reads each element once, when it moves, so it is not valid until it is rewound.
 *
 * @example
 * ```ts
 * class Shouting extends IteratorIterator<string> {
 *   override current() {
 *     return super.current().toUpperCase();
 *   }
 * }
 * [...new Shouting(new Set(['a', 'b']))]; // => ['A', 'B']
 * ```
 */
export class IteratorIterator<V = unknown, K = unknown, S extends Traversable = Traversable<V, K>>
  extends AbstractIterator<V, K>
  implements OuterIterator<V, K>
{
  readonly #link: Link<V, K>;

  /**
   * @throws TypeError if the source is not a `Traversable`.
   * @throws OverflowException if it is a stack of 1,000 wrappers already.
   */
  constructor(source: Source<V, K, S>);
  /** For a subclass whose elements are not its source's. @internal */
  constructor(source: Traversable);
  constructor(source: Traversable) {
    super();
    this.#link = new Link(iteratorOf(source as Traversable<V, K>));
  }

  /** The wrapped iterator. For an array or another JS iterable, it is the adapter made for it. */
  getInnerIterator(): InnerOf<S> {
    return this.#link.inner as InnerOf<S>;
  }

  /** How many elements this iterator has given before the current one, whatever their keys. */
  getIndex(): number {
    return this.#link.position - this.#link.skipped;
  }

  rewind(): void {
    this.#link.begin();
  }

  valid(): boolean {
    return this.#link.valid;
  }

  current(): V {
    return this.#link.value;
  }

  key(): K {
    return this.#link.key;
  }

  next(): void {
    this.#link.advance();
  }

  /** @throws Error always, as in PHP: a copy would move the same source. */
  override clone(): this {
    throw uncloneable(this);
  }

  /** @internal */
  get [LINK](): Link<V, K> {
    return this.#link;
  }

  /** @internal */
  override [CURSOR](): Cursor<V, K> {
    return new WrapperCursor(this, IteratorIterator.prototype, this.#link);
  }

  /** @internal */
  [INSPECT](...given: InspectArguments): string {
    return print(this, undefined, { inner: this.#link.inner }, given);
  }

  /** @internal */
  override [SOURCES](): Cursor[] {
    return [this.#link.cursor];
  }
}
