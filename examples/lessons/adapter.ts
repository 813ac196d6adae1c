import { toIterator, type SplIterator } from 'spl-ts';

function showBoard(a: SplIterator<string>, b: SplIterator<string>) {
  while (a.valid() || b.valid()) {
    const isA = !b.valid() || (a.valid() && a.current() <= b.current());
    const earlier = isA ? a : b;
    console.log(earlier.current());
    earlier.next();
  }
}

const trams = new Set(['08:00 tram', '08:20 tram']);

function* buses() {
  yield '08:05 bus';
  yield '08:30 bus';
}

// Neither a Set nor a generator has valid() or current(). Their adapters do.
showBoard(toIterator(trams), toIterator(buses()));
