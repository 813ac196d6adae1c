interface Entry<T> {
  value: T;
  priority: number;
  ticket: number;
}

function isBefore<T>(a: Entry<T>, b: Entry<T>) {
  if (a.priority !== b.priority) return a.priority > b.priority;
  return a.ticket < b.ticket;
}

class PriorityQueue<T> {
  #entries = new Map<T, Entry<T>>();
  #tickets = 0;

  // Inserts a value, or changes its priority if it is waiting already.
  set(value: T, priority: number) {
    this.#entries.set(value, { value, priority, ticket: ++this.#tickets });
  }

  extract() {
    let best: Entry<T> | undefined;
    for (const entry of this.#entries.values()) {
      if (!best || isBefore(entry, best)) best = entry;
    }
    if (best) this.#entries.delete(best.value);
    return best?.value;
  }
}

const room = new PriorityQueue<string>();
for (const name of ['Ada', 'Bo', 'Cleo', 'Dev']) room.set(name, 1);
room.set('Cleo', 9);

const seen: string[] = [];
for (let name = room.extract(); name; name = room.extract()) seen.push(name);
console.log(seen.join(', '));

export {};
