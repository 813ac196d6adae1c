import { checkInteger, checkRange } from '../core/values/checks.js';
import { ON_DEMAND, SHORTCUT, type Step } from '../core/loop/cursor.js';
import type { SeekableIterator, Traversable } from '../core/interfaces.js';
import type { Source } from '../core/source.js';
import { isOnDemand, isShielded } from '../core/loop/stack.js';
import { hasMethods, isStock } from '../core/loop/to-cursor.js';
import { OutOfBoundsException } from '../exceptions/out-of-bounds-exception.js';
import { IteratorIterator } from './iterator-iterator.js';
import { LINK } from './link.js';

/**
 * Passes on at most `limit` elements, from position `offset`, with their keys. It seeks to the
 * offset if the source can, and otherwise steps there.
 *
 * @example
 * ```ts
 * [...new LimitIterator(['a', 'b', 'c', 'd'], 1, 2)]; // => ['b', 'c']
 * ```
 */
export class LimitIterator<
  V = unknown,
  K = unknown,
  S extends Traversable = Traversable<V, K>,
> extends IteratorIterator<V, K, S> {
  readonly #offset: number;
  readonly #end: number;

  /** @param limit -1, the default, means no limit. */
  constructor(source: Source<V, K, S>, offset = 0, limit = -1) {
    super(source);
    this.#offset = checkRange('Offset', offset, 0);
    this.#end = checkRange('Limit', limit, -1) < 0 ? Infinity : offset + limit;
  }

  override rewind(): void {
    if (this.#end === this.#offset) return;
    this[LINK].rewind();
    this.#goTo(this.#offset, true);
  }

  override next(): void {
    const link = this[LINK];
    if (link.position + 1 < this.#end) link.advance();
    else this.#finish();
  }

  /**
   * Moves to a position of the source, and returns the position reached.
   *
   * @throws OutOfBoundsException if it lies outside the window, or a seekable source lacks it.
   */
  seek(position: number): number {
    if (checkInteger('Seek position', position) < this.#offset || position >= this.#end) {
      throw new OutOfBoundsException(
        `Seek position ${position} is out of range (${this.#offset} to ${this.#end - 1})`,
      );
    }
    this.#goTo(position, false);
    return this[LINK].position;
  }

  /** The position in the source, counted from 0. */
  getPosition(): number {
    return this[LINK].position;
  }

  override getIndex(): number {
    return this[LINK].position - this.#offset;
  }

  /** @internal */
  [SHORTCUT](): Step | undefined {
    if (!isStock(this, LimitIterator)) return;
    const link = this[LINK];
    const last = this.#end - 1;
    return (into) => (link.position < last ? link.advance() && link.copyTo(into) : this.#finish());
  }

  #goTo(position: number, mayBePastEnd: boolean): void {
    const link = this[LINK];
    const { cursor } = link;
    // This class's own `seek` keeps to its window, so it does not count as seekable.
    const isSeekable = hasMethods(cursor, 'seek') && !(cursor instanceof LimitIterator);
    if (position !== link.position && isSeekable) {
      try {
        (cursor as SeekableIterator).seek(position);
      } catch (error) {
        if (mayBePastEnd && error instanceof OutOfBoundsException) return this.#runDry();
        throw error;
      }
      link.position = position;
      link.fetch();
      return;
    }

    if (position < link.position) link.rewind();
    while (link.position < position && cursor.valid()) link.next();
    link.clear();
    if (cursor.valid()) link.fetch();
  }

  /** The source ends before the window begins, so no later step may find an element. */
  #runDry(): void {
    const link = this[LINK];
    while (link.position < this.#offset && link.cursor.valid()) link.next();
  }

  /** Steps off the last element. */
  #finish(): false {
    const link = this[LINK];
    // PHP moves the source once more. Behind a filter, that would pull from a generator an element
    // nobody wants, or never return. Only a source that outlives the loop needs that step.
    const { cursor } = link;
    const isWasted = !cursor[ON_DEMAND] && isOnDemand(cursor) && !isShielded(cursor);
    if (isWasted || this.#end === this.#offset) link.position++;
    else link.next();
    return link.clear();
  }
}
