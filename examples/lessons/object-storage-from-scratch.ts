class ObjectStorage<O, Info> {
  #entries = new Map<string, { object: O; info: Info }>();

  constructor(readonly hashOf: (object: O) => string) {}

  get size() {
    return this.#entries.size;
  }
  set(object: O, info: Info) {
    this.#entries.set(this.hashOf(object), { object, info });
  }
  get(object: O) {
    return this.#entries.get(this.hashOf(object))?.info;
  }
}

interface Coat {
  colour: string;
  size: number;
}

const ids = new WeakMap<object, number>();
let lastId = 0;
function identityOf(object: object) {
  if (!ids.has(object)) ids.set(object, ++lastId);
  return `#${ids.get(object)}`;
}

function contentsOf(coat: Coat) {
  return `${coat.colour},${coat.size}`;
}

function hangUp(hashOf: (coat: Coat) => string) {
  const mine = Object.freeze({ colour: 'black', size: 40 });
  const yours = Object.freeze({ colour: 'black', size: 40 });
  const hooks = new ObjectStorage<Coat, number>(hashOf);
  hooks.set(mine, 1);
  hooks.set(yours, 2);
  return `${hooks.size} stored, and mine is on hook ${hooks.get(mine)}`;
}

console.log(`by identity: ${hangUp(identityOf)}`);
console.log(`by equality: ${hangUp(contentsOf)}`);

export {};
