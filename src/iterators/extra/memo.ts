import { CLOSE, ON_DEMAND, type Cursor } from '../../core/loop/cursor.js';
import { Link } from '../link.js';

/** A cursor that reads its source once, on demand, and serves every later pass from memory. */
export class Memo<V, K> implements Cursor<V, K> {
  readonly #link: Link<V, K>;
  readonly #values: V[] = [];
  readonly #keys: K[] = [];
  #index = 0;
  #isOpen = false;
  #isComplete = false;
  /** Why no more can be read. A source that has thrown would otherwise seem to have ended. */
  #failure: { error: unknown } | undefined;

  constructor(source: Cursor<V, K>) {
    this.#link = new Link(source);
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

  get [ON_DEMAND](): boolean {
    return true;
  }

  [CLOSE](): void {
    this.#isOpen = false;
    this.#link.cursor[CLOSE]?.();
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
        this[CLOSE]();
        throw error;
      }
      if (link.valid) {
        this.#values.push(link.value);
        this.#keys.push(link.key);
      } else {
        this.#isComplete = true;
        this[CLOSE]();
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
