// The iterator.
interface Cursor {
  rewind(): void; // Go to the first element.
  valid(): boolean; // Is there an element here?
  current(): number; // Give that element, and stay on it.
  next(): void; // Move on by one.
}

class RingCursor implements Cursor {
  #steps = 0;

  constructor(
    private readonly slots: readonly number[],
    private readonly oldest: number,
  ) {}

  rewind() {
    this.#steps = 0;
  }
  valid() {
    return this.#steps < this.slots.length;
  }
  current() {
    return this.slots[(this.oldest + this.#steps) % this.slots.length];
  }
  next() {
    this.#steps++;
  }
}

// The aggregate. It keeps the last three readings.
class Recent {
  #slots: number[] = [];
  #added = 0;

  add(degrees: number) {
    this.#slots[this.#added++ % 3] = degrees;
  }
  getIterator(): Cursor {
    // The next slot to be overwritten holds the oldest reading.
    return new RingCursor(this.#slots, this.#added % 3);
  }
}

// The client.
function chart(cursor: Cursor) {
  for (cursor.rewind(); cursor.valid(); cursor.next()) {
    console.log(`${cursor.current()} ${'#'.repeat(cursor.current())}`);
  }
}

const recent = new Recent();
for (const degrees of [11, 12, 15, 14]) recent.add(degrees);
chart(recent.getIterator());

// Two cursors, one reading apart, give the change from each to the next.
const behind = recent.getIterator();
const ahead = recent.getIterator();
for (ahead.next(); ahead.valid(); ahead.next(), behind.next()) {
  console.log(`change: ${ahead.current() - behind.current()}`);
}

export {};
