interface Item {
  readonly label: string;
  enter(value: number): void;
  clone(): Item;
  toString(): string;
}

class Tick implements Item {
  #done = false;
  constructor(readonly label: string) {}

  enter(value: number) {
    this.#done = value === 1;
  }
  clone(): Tick {
    const copy = new Tick(this.label);
    copy.#done = this.#done;
    return copy;
  }
  toString() {
    return `${this.label} [${this.#done ? 'x' : ' '}]`;
  }
}

class Reading implements Item {
  #values: number[] = [];
  constructor(readonly label: string) {}

  enter(value: number) {
    this.#values.push(value);
  }
  clone(): Reading {
    const copy = new Reading(this.label);
    copy.#values = [...this.#values]; // A new array, not the same one.
    return copy;
  }
  toString() {
    return `${this.label} (${this.#values.join(' ')})`;
  }
}

class Checklist {
  constructor(readonly items: Item[]) {}

  // For a tick, 1 means that the van has passed.
  enter(label: string, value: number) {
    this.items.find((item) => item.label === label)?.enter(value);
  }
  clone(): Checklist {
    return new Checklist(this.items.map((item) => item.clone()));
  }
}

const master = new Checklist([new Tick('lights'), new Reading('tyres')]);
const van1 = master.clone();
const van2 = master.clone();
van1.enter('lights', 1);
van1.enter('tyres', 41);
van2.enter('tyres', 55);

const secondVisit = van1.clone();
secondVisit.enter('tyres', 54);

console.log(`master:       ${master.items.join(', ')}`);
console.log(`van 1:        ${van1.items.join(', ')}`);
console.log(`van 2:        ${van2.items.join(', ')}`);
console.log(`second visit: ${secondVisit.items.join(', ')}`);

export {};
