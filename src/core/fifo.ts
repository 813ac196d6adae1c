/**
 * The library's own first-in, first-out buffer, made of two stacks. An array's `shift()` moves the
 * rest once it is long, and an `SplQueue` would add too much to a bundle.
 */
export class Fifo<T> {
  /** The newer items, with the newest on top. */
  readonly #back: T[] = [];
  /** The older items, with the oldest on top. */
  #front: T[] = [];

  get size(): number {
    return this.#back.length + this.#front.length;
  }

  push(item: T): void {
    this.#back.push(item);
  }

  /** Removes the item that has waited longest, if there is any. It is O(1), amortized. */
  shift(): T | undefined {
    if (!this.#front.length) this.#front = this.#back.splice(0).reverse();
    return this.#front.pop();
  }
}
