// A shop lets a customer try out a change to a basket, and takes it back if it
// goes wrong.
//
// - Basket.save() returns a memento of the items and the discount. The memento
//   has no public fields. A field marked `private` counts as public here,
//   since any code can read it at run time.
// - Basket.restore(memento) brings that state back. A memento can be used any
//   number of times, and in any order with others.
// - tryOut(target, change) is a caretaker for any Originator. It calls
//   change() and returns true. If change() throws, it puts the target back as
//   it was, and returns false.

export interface Originator {
  save(): object;
  restore(memento: object): void;
}

export class Basket implements Originator {
  #items: string[] = [];
  #discount = 0;

  add(item: string): void {
    this.#items.push(item);
  }

  setDiscount(percent: number): void {
    this.#discount = percent;
  }

  describe(): string {
    return `${this.#items.join(', ')} at ${this.#discount}% off`;
  }

  save(): object {
    return {}; // Your code goes here.
  }

  restore(_memento: object): void {
    // Your code goes here.
  }
}

export function tryOut(_target: Originator, _change: () => void): boolean {
  return false; // Your code goes here.
}
