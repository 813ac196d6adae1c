import { ArrayIterator } from 'spl-ts';

class Narrated extends ArrayIterator<string, number> {
  override rewind() {
    console.log('rewind');
    super.rewind();
  }
  override valid() {
    console.log(`valid: ${super.valid()}`);
    return super.valid();
  }
  override current() {
    console.log('current');
    return super.current();
  }
  override key() {
    console.log('key');
    return super.key();
  }
  override next() {
    console.log('next');
    super.next();
  }
}

for (const [key, value] of new Narrated(['tea', 'cake']).entries()) {
  console.log(`    the body gets ${key}: ${value}`);
}
