import { checkRange } from '../../core/values/checks.js';
import type { Traversable } from '../../core/interfaces.js';
import type { Source } from '../../core/source.js';
import { OutOfBoundsException } from '../../exceptions/out-of-bounds-exception.js';
import { IteratorIterator } from '../iterator-iterator.js';
import { LINK } from '../link.js';

/**
 * Keeps the last `size` elements that it has read, and can step back among them, even over a
 * generator.
 *
 * @example
 * ```ts
 * const tokens = new BufferIterator(['a', 'b', 'c'], 2);
 * tokens.rewind();
 * tokens.next();
 * tokens.previous();
 * [tokens.current(), tokens.hasPrevious()]; // => ['a', false]
 * ```
 */
export class BufferIterator<
  V = unknown,
  K = unknown,
  S extends Traversable = Traversable<V, K>,
> extends IteratorIterator<V, K, S> {
  readonly #link = this[LINK];
  readonly #size: number;
  /** A ring: the element with index `i` is at `i % size`. */
  #ring: { value: V; key: K }[] = [];
  /** How many elements have been read, and the index of the current one. */
  #read = 0;
  #index = 0;

  constructor(source: Source<V, K, S>, size: number) {
    super(source);
    this.#size = checkRange('Size', size, 1);
  }

  /** Whether the element before the current one is still in the buffer. */
  hasPrevious(): boolean {
    return this.#index > Math.max(this.#read - this.#size, 0);
  }

  /** Steps back. @throws OutOfBoundsException at the start of the buffer. */
  previous(): void {
    if (!this.hasPrevious()) {
      throw new OutOfBoundsException(
        `Cannot step back from element ${this.#index} with a buffer of ${this.#size}`,
      );
    }
    this.#index--;
  }

  override getIndex(): number {
    return this.#index;
  }

  override rewind(): void {
    super.rewind();
    this.#ring = [];
    this.#read = this.#index = 0;
    this.#keep();
  }

  override valid(): boolean {
    return this.#index < this.#read;
  }

  override current(): V {
    return this.#element()?.value as V;
  }

  override key(): K {
    return this.#element()?.key as K;
  }

  override next(): void {
    if (this.#index + 1 === this.#read && this.#link.valid) {
      super.next();
      this.#keep();
    }
    if (this.#index < this.#read) this.#index++;
  }

  #element(): { value: V; key: K } | undefined {
    return this.#index < this.#read ? this.#ring[this.#index % this.#size] : undefined;
  }

  #keep(): void {
    const { valid, value, key } = this.#link;
    if (valid) this.#ring[this.#read++ % this.#size] = { value, key };
  }
}
