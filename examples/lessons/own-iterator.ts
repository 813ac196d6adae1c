import { AbstractIterator, LimitIterator } from 'spl-ts';

class RingIterator extends AbstractIterator<number, number> {
  #steps = 0;

  constructor(
    private readonly slots: readonly number[],
    private readonly oldest: number,
  ) {
    super();
  }

  rewind() {
    this.#steps = 0;
  }
  valid() {
    return this.#steps < this.slots.length;
  }
  current() {
    return this.slots[(this.oldest + this.#steps) % this.slots.length];
  }
  key() {
    return this.#steps;
  }
  next() {
    this.#steps++;
  }
}

const readings = new RingIterator([14, 12, 15], 1);
console.log(`all: ${[...readings].join(' ')}`);
console.log(`last two: ${[...new LimitIterator(readings, 1, 2)].join(' ')}`);
