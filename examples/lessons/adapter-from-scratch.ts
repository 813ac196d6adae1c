// Target: the interface that the board was written for.
export interface Departures {
  valid(): boolean;
  current(): string;
  next(): void;
}

// Client: prints two sorted sources as one sorted list. Times such as 08:05
// can be compared as text.
function showBoard(a: Departures, b: Departures) {
  while (a.valid() || b.valid()) {
    const isA = !b.valid() || (a.valid() && a.current() <= b.current());
    const earlier = isA ? a : b;
    console.log(earlier.current());
    earlier.next();
  }
}

// Adaptee: the bus company's class, which we cannot change.
class BusFeed {
  constructor(readonly minutes: number[]) {}

  /** Takes the next departure, in minutes after midnight. -1 is the end. */
  fetch() {
    return this.minutes.shift() ?? -1;
  }
}

// Adapter: is a Departures, and has a BusFeed.
class BusAdapter implements Departures {
  #minutes: number;
  constructor(readonly feed: BusFeed) {
    this.#minutes = feed.fetch();
  }

  valid() {
    return this.#minutes !== -1;
  }
  current() {
    const pad = (n: number) => String(n).padStart(2, '0');
    const hours = Math.floor(this.#minutes / 60);
    return `${pad(hours)}:${pad(this.#minutes % 60)} bus`;
  }
  next() {
    this.#minutes = this.feed.fetch();
  }
}

// Our own class fits already, and needs no adapter.
class Timetable implements Departures {
  #position = 0;
  constructor(readonly rows: string[]) {}

  valid() {
    return this.#position < this.rows.length;
  }
  current() {
    return this.rows[this.#position];
  }
  next() {
    this.#position++;
  }
}

const trams = new Timetable(['08:00 tram', '08:20 tram']);
showBoard(trams, new BusAdapter(new BusFeed([485, 510])));
