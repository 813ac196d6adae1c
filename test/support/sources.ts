/** A one-shot iterator over 1 to `last`, that counts how it is used. */
export function tracked(last = Infinity) {
  return {
    pulls: 0,
    closes: 0,
    [Symbol.iterator]() {
      return this;
    },
    next() {
      return ++this.pulls > last ? { done: true } : { value: this.pulls, done: false };
    },
    return() {
      this.closes++;
      return { done: true };
    },
  };
}

export function* generate(...values) {
  yield* values;
}
