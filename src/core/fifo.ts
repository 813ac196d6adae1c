interface Cell<T> {
  item: T;
  next: Cell<T> | undefined;
}

/**
 * The library's own first-in, first-out buffer. An array's `shift()` moves the rest once it is long,
 * and an `SplQueue` would add too much to a bundle.
 */
export class Fifo<T> {
  size = 0;
  #first: Cell<T> | undefined;
  #last: Cell<T> | undefined;

  /** The item that has waited longest, if there is any. */
  peek(): T | undefined {
    return this.#first?.item;
  }

  push(item: T): void {
    const cell = { item, next: undefined };
    if (this.#last) this.#last.next = cell;
    else this.#first = cell;
    this.#last = cell;
    this.size++;
  }

  /** Removes the item that has waited longest. There has to be one. */
  shift(): T {
    const { item, next } = this.#first!;
    this.#first = next;
    if (!next) this.#last = undefined;
    this.size--;
    return item;
  }
}
