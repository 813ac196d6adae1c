// Component: what you can ask of anything in the bicycle.
export interface Item {
  weight(): number;
  print(indent: string): void;
}

// Leaf: answers by itself.
class Part implements Item {
  constructor(
    readonly name: string,
    readonly grams: number,
  ) {}

  weight() {
    return this.grams;
  }
  print(indent: string) {
    console.log(`${indent}${this.name}: ${this.weight()} g`);
  }
}

// Composite: answers by asking its children, whatever they are.
class Assembly implements Item {
  constructor(
    readonly name: string,
    readonly children: Item[],
  ) {}

  weight() {
    return this.children.reduce((sum, child) => sum + child.weight(), 0);
  }
  print(indent: string) {
    console.log(`${indent}${this.name}: ${this.weight()} g`);
    for (const child of this.children) child.print(`${indent}  `);
  }
}

const wheel = new Assembly('wheel', [
  new Part('rim', 450),
  new Part('tyre', 300),
]);
const bicycle = new Assembly('bicycle', [new Part('frame', 1800), wheel]);
bicycle.print('');

// Client: takes one part or a whole bicycle, and never asks which.
const postage = (item: Item) => (item.weight() > 2000 ? 'freight' : 'post');

console.log(`A bell goes by ${postage(new Part('bell', 40))}.`);
console.log(`The bicycle goes by ${postage(bicycle)}.`);
