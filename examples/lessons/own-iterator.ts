import { AbstractIterator, LimitIterator } from 'spl-ts';

class Fibonacci extends AbstractIterator<number, number> {
  #index = 0;
  #pair = [0, 1];

  rewind() {
    this.#index = 0;
    this.#pair = [0, 1];
  }
  valid() {
    return true;
  }
  current() {
    return this.#pair[0];
  }
  key() {
    return this.#index;
  }
  next() {
    const [a, b] = this.#pair;
    this.#pair = [b, a + b];
    this.#index++;
  }
}

console.log([...new LimitIterator(new Fibonacci(), 5, 5)].join(' '));
