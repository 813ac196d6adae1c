interface Link<T> {
  item: T;
  next: Link<T> | undefined;
}

/** First in, first out, in constant time. An array's `shift()` moves the rest once it is long. */
export class Line<T> {
  #head: Link<T> | undefined;
  #tail: Link<T> | undefined;

  /** The item that has waited longest, if there is any. */
  get first(): T | undefined {
    return this.#head?.item;
  }

  push(item: T): void {
    const link = { item, next: undefined };
    if (this.#tail) this.#tail.next = link;
    else this.#head = link;
    this.#tail = link;
  }

  dropFirst(): void {
    this.#head = this.#head?.next;
    if (!this.#head) this.#tail = undefined;
  }
}
