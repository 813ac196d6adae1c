import { FilterIterator, LimitIterator } from 'spl-ts';

class Even extends FilterIterator<number> {
  accept() {
    console.log(`    accept ${this.current()}?`);
    return this.current() % 2 === 0;
  }
  override rewind() {
    console.log('  rewind');
    super.rewind();
  }
  override next() {
    console.log('  next');
    super.next();
  }
}

const firstTwo = new LimitIterator(new Even([1, 2, 3, 4, 5, 6, 7]), 0, 2);
for (const number of firstTwo) console.log(`the loop gets ${number}`);
