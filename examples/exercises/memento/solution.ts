export interface Originator {
  save(): object;
  restore(memento: object): void;
}

export class Basket implements Originator {
  #items: string[] = [];
  #discount = 0;
  #saved = new WeakMap<object, { items: string[]; discount: number }>();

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
    const memento = {};
    const state = { items: [...this.#items], discount: this.#discount };
    this.#saved.set(memento, state);
    return memento;
  }

  restore(memento: object): void {
    const state = this.#saved.get(memento);
    if (!state) throw new Error('That is not a memento of this basket');
    this.#items = [...state.items];
    this.#discount = state.discount;
  }
}

export function tryOut(target: Originator, change: () => void): boolean {
  const before = target.save();
  try {
    change();
    return true;
  } catch {
    target.restore(before);
    return false;
  }
}
