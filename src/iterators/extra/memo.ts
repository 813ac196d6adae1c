import type { SplIterator } from '../../core/interfaces.js';
import { Cursor } from '../../core/loop/cursor.js';
import { Link } from '../link.js';

/** A cursor that reads its source once, on demand, and serves every later pass from memory. */
export class Memo<V, K> extends Cursor<V, K> {
  override readonly isLazy = true;
  override readonly depth: number;
  readonly #link: Link<V, K>;
  readonly #values: V[] = [];
  readonly #keys: K[] = [];
  #index = 0;
  #isOpen = false;
  #isComplete = false;
  /** Why no more can be read. A source that has thrown would otherwise seem to have ended. */
  #failure: { error: unknown } | undefined;

  constructor(source: SplIterator<V, K>) {
    super();
    this.#link = new Link(source);
    this.depth = this.#link.depth;
  }

  rewind(): void {
    this.#index = 0;
  }

  valid(): boolean {
    return this.#readUpTo(this.#index);
  }

  current(): V {
    this.valid();
    return this.#values[this.#index];
  }

  key(): K {
    this.valid();
    return this.#keys[this.#index];
  }

  next(): void {
    this.#index++;
  }

  /** Reads all of the source. The cursor does not move. */
  count(): number {
    this.#readUpTo(Infinity);
    return this.#values.length;
  }

  override close(): void {
    this.#isOpen = false;
    this.#link.cursor.close();
  }

  #readUpTo(index: number): boolean {
    const link = this.#link;
    while (index >= this.#values.length && !this.#isComplete) {
      if (this.#failure) throw this.#failure.error;
      try {
        if (this.#isOpen) link.advance();
        else this.#open();
      } catch (error) {
        if (this.#isOpen) this.#failure = { error };
        this.close();
        throw error;
      }
      if (link.valid) {
        this.#values.push(link.value);
        this.#keys.push(link.key);
      } else {
        this.#isComplete = true;
        this.close();
      }
    }
    return index < this.#values.length;
  }

  /** A source that was closed half read has to start over, if it can. */
  #open(): void {
    this.#link.rewind();
    this.#values.length = this.#keys.length = 0;
    this.#isOpen = true;
    this.#link.fetch();
  }
}
