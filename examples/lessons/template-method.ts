import {
  FilterIterator,
  RecursiveArrayIterator,
  RecursiveIteratorIterator,
  SplHeap,
} from 'spl-ts';

// The base class searches; this says what to look for.
class Short extends FilterIterator<string> {
  accept() {
    return this.current().length < 5;
  }
}

// The base class keeps a heap; this says what comes first.
class Longest extends SplHeap<string> {
  protected compare(a: string, b: string) {
    return a.length - b.length;
  }
}

// The base class walks; these optional hooks react on the way.
class Outline extends RecursiveIteratorIterator {
  override beginChildren() {
    console.log('<ul>');
  }
  override endChildren() {
    console.log('</ul>');
  }
}

const words = new Longest(new Short(['fig', 'banana', 'pear'])).toArray();
for (const word of new Outline(new RecursiveArrayIterator([words])))
  console.log(`  <li>${word}</li>`);
