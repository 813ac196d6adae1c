const MIN_CAPACITY = 16;

/**
 * A double-ended queue in one array, whose end wraps around to its start. The capacity is a power
 * of two, so wrapping is a mask. It trusts its caller to pass valid indexes.
 */
export class RingBuffer<V> {
  size = 0;
  #slots: (V | undefined)[] = new Array(MIN_CAPACITY);
  #mask = MIN_CAPACITY - 1;
  #head = 0;

  get(index: number): V {
    return this.#slots[(this.#head + index) & this.#mask] as V;
  }

  set(index: number, value: V | undefined): void {
    this.#slots[(this.#head + index) & this.#mask] = value;
  }

  push(value: V): void {
    if (this.size > this.#mask) this.#resize(this.size * 2);
    this.set(this.size++, value);
  }

  pop(): V {
    return this.#take((this.#head + --this.size) & this.#mask);
  }

  shift(): V {
    const slot = this.#head;
    this.#head = (slot + 1) & this.#mask;
    this.size--;
    return this.#take(slot);
  }

  /** Makes room at `index` by moving whichever side is shorter. */
  insert(index: number, value: V): void {
    this.push(undefined as V);
    if (index * 2 < this.size - 1) {
      this.#head = (this.#head - 1) & this.#mask;
      for (let i = 0; i < index; i++) this.set(i, this.get(i + 1));
    } else {
      for (let i = this.size - 1; i > index; i--) this.set(i, this.get(i - 1));
    }
    this.set(index, value);
  }

  /** Closes the gap at `index` by moving whichever side is shorter. */
  remove(index: number): void {
    if (index * 2 < this.size) {
      for (let i = index; i > 0; i--) this.set(i, this.get(i - 1));
      this.shift();
    } else {
      for (let i = index + 1; i < this.size; i++) this.set(i - 1, this.get(i));
      this.pop();
    }
  }

  #take(slot: number): V {
    const value = this.#slots[slot] as V;
    this.#slots[slot] = undefined;
    // Shrinking long after the point of growth keeps a hovering queue from resizing at every call.
    if (this.size < this.#mask >> 6) this.#resize((this.#mask + 1) >> 3);
    return value;
  }

  #resize(capacity: number): void {
    const slots = new Array<V>(capacity);
    for (let i = 0; i < this.size; i++) slots[i] = this.get(i);
    this.#slots = slots;
    this.#mask = capacity - 1;
    this.#head = 0;
  }
}
