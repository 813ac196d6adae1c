import { FilterIterator, LimitIterator } from 'spl-ts';

export class Changes<T> extends FilterIterator<T> {
  #isFirst = true;
  #previous: T | undefined;

  accept(): boolean {
    const isChange = this.#isFirst || this.current() !== this.#previous;
    this.#isFirst = false;
    this.#previous = this.current();
    return isChange;
  }

  override rewind(): void {
    this.#isFirst = true;
    super.rewind();
  }
}

export function page<T>(
  readings: Iterable<T>,
  number: number,
  size: number,
): Iterable<T> {
  return new LimitIterator(new Changes(readings), (number - 1) * size, size);
}
