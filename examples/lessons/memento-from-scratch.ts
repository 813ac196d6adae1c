// The memento. It shows a line for a menu, and nothing else.
class Checkpoint {
  constructor(readonly summary: string) {}
}

// The originator.
class Hero {
  #health = 10;
  #bag = ['rope'];
  #saved = new WeakMap<Checkpoint, { health: number; bag: string[] }>();

  fight(damage: number, prize: string) {
    this.#health -= damage;
    this.#bag.push(prize);
  }

  describe() {
    return `health ${this.#health}, carrying ${this.#bag.join(' and ')}`;
  }

  save(): Checkpoint {
    const checkpoint = new Checkpoint(this.describe());
    this.#saved.set(checkpoint, { health: this.#health, bag: [...this.#bag] });
    return checkpoint;
  }

  restore(checkpoint: Checkpoint) {
    const state = this.#saved.get(checkpoint);
    if (!state) throw new Error('That is not my checkpoint');
    this.#health = state.health;
    this.#bag = [...state.bag];
  }
}

// The caretaker.
class SaveSlots {
  #slots = new Map<string, Checkpoint>();

  constructor(readonly hero: Hero) {}

  save(name: string) {
    const checkpoint = this.hero.save();
    this.#slots.set(name, checkpoint);
    console.log(`saved "${name}": ${checkpoint.summary}`);
  }

  load(name: string) {
    const checkpoint = this.#slots.get(name);
    if (!checkpoint) throw new Error(`Nothing is saved as "${name}"`);
    this.hero.restore(checkpoint);
  }
}

const hero = new Hero();
const slots = new SaveSlots(hero);
slots.save('gate');

for (const prize of ['cursed ring', 'torch']) {
  hero.fight(7, prize);
  console.log(`after a fight: ${hero.describe()}`);
  slots.load('gate');
  console.log(`after loading: ${hero.describe()}`);
}

export {};
