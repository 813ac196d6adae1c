interface Waiting<T> {
  add(item: T): void;
  take(): T | undefined;
}

class Stack<T> implements Waiting<T> {
  #items: T[] = [];

  add(item: T) {
    this.#items.push(item);
  }
  take() {
    return this.#items.pop();
  }
}

class Queue<T> implements Waiting<T> {
  #items: T[] = [];
  #head = 0;

  add(item: T) {
    this.#items.push(item);
  }
  take() {
    if (this.#head === this.#items.length) return undefined;
    return this.#items[this.#head++];
  }
}

const buses: Record<string, string[]> = {
  Home: ['Park', 'Mill'],
  Park: ['Port'],
  Mill: ['Farm'],
  Farm: ['Port'],
  Port: ['Home'],
};

function explore(waiting: Waiting<{ stop: string; rides: number }>) {
  const seen = new Set<string>();
  const visits: string[] = [];
  waiting.add({ stop: 'Home', rides: 0 });
  for (let trip = waiting.take(); trip; trip = waiting.take()) {
    if (seen.has(trip.stop)) continue;
    seen.add(trip.stop);
    visits.push(`${trip.stop} ${trip.rides}`);
    for (const stop of buses[trip.stop]) {
      waiting.add({ stop, rides: trip.rides + 1 });
    }
  }
  return visits.join(', ');
}

console.log(`stack: ${explore(new Stack())}`);
console.log(`queue: ${explore(new Queue())}`);

export {};
