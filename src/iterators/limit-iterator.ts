import type { Traversable } from '../core/interfaces.js';
import type { Source } from '../core/source.js';
import { checkAtLeast, checkInteger } from '../core/values/checks.js';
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
  readonly #link = this[LINK];
  readonly #offset: number;
  readonly #end: number;

  /** @param limit -1, the default, means no limit. */
  constructor(source: Source<V, K, S>, offset = 0, limit = -1) {
    super(source);
    this.#offset = checkAtLeast('Offset', offset, 0);
    this.#end = checkAtLeast('Limit', limit, -1) < 0 ? Infinity : offset + limit;
  }

  override rewind(): void {
    if (this.#end === this.#offset) return;
    const link = this.#link;
    link.rewind();
    if (!this.#canJumpTo(this.#offset)) return this.#stepTo(this.#offset);
    try {
      link.seek(this.#offset);
    } catch (error) {
      if (!(error instanceof OutOfBoundsException)) throw error;
      // The source ends before the window begins. Use it up, so that no later step finds anything.
      return link.stepTo(this.#offset);
    }
    link.fetch();
  }

  override next(): void {
    const link = this.#link;
    const isInWindow = link.position + 1 < this.#end;
    if (isInWindow) link.advance();
    // An empty window has never started its source, and must not move it.
    else if (this.#end === this.#offset) link.position++;
    else link.movePastEnd();
  }

  /**
   * Moves to a position of the source, and returns the position reached.
   *
   * @throws OutOfBoundsException if it lies outside the window, or a seekable source lacks it.
   */
  seek(position: number): number {
    if (checkInteger('Seek position', position) < this.#offset || position >= this.#end) {
      const range = this.#end > this.#offset ? `${this.#offset} to ${this.#end - 1}` : 'empty';
      throw new OutOfBoundsException(`Seek position ${position} is out of range (${range})`);
    }
    const link = this.#link;
    if (this.#canJumpTo(position)) {
      link.seek(position);
      link.fetch();
    } else {
      this.#stepTo(position);
    }
    return link.position;
  }

  /** The position in the source, counted from 0. */
  getPosition(): number {
    return this.#link.position;
  }

  override getIndex(): number {
    return this.#link.position - this.#offset;
  }

  #canJumpTo(position: number): boolean {
    const link = this.#link;
    // This class's own `seek` keeps to its window, so it is of no use to another.
    return position !== link.position && link.canSeek() && !(link.inner instanceof LimitIterator);
  }

  #stepTo(position: number): void {
    const link = this.#link;
    link.stepTo(position);
    link.clear();
    if (link.cursor.valid()) link.fetch();
  }
}
