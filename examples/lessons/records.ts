import { FilterIterator, LimitIterator, MapIterator } from 'spl-ts';

class Records extends FilterIterator<number> {
  #best = -Infinity;

  accept() {
    if (this.current() <= this.#best) return false;
    this.#best = this.current();
    return true;
  }

  override rewind() {
    this.#best = -Infinity;
    super.rewind();
  }
}

const records = new Records([5.1, 4.8, 5.6, 5.6, 6.2, 5.9, 6.4]);
console.log(`all records: ${[...records].join(' ')}`);

const labels = new MapIterator(records, (metres) => `${metres} m`);
const firstTwo = new LimitIterator(labels, 0, 2);
console.log(`the first two: ${[...firstTwo].join(', ')}`);
