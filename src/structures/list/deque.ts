const BLOCK_BITS = 9;
const BLOCK_SIZE = 1 << BLOCK_BITS;
const SLOT_MASK = BLOCK_SIZE - 1;

type Block<V> = (V | undefined)[];

/** Every block is a copy of this one, so the engine sees one kind of array, whatever it holds. */
const BLANK: undefined[] = /* @__PURE__ */ Array.from({ length: BLOCK_SIZE });

/**
 * A double-ended queue in a row of equal blocks. Unlike one large array it never copies its
 * elements to grow, and gives memory back as it drains. It trusts its caller to pass valid indexes.
 */
export class Deque<V> {
  size = 0;
  /** The first block starts short and grows by itself, which keeps a short list small. */
  #blocks: Block<V>[] = [[undefined, undefined, undefined, undefined, undefined, undefined]];
  /** The number of unused slots before the first element. */
  #head = 0;

  get(index: number): V {
    const position = this.#head + index;
    return this.#blocks[position >> BLOCK_BITS][position & SLOT_MASK] as V;
  }

  set(index: number, value: V | undefined): void {
    const position = this.#head + index;
    this.#blocks[position >> BLOCK_BITS][position & SLOT_MASK] = value;
  }

  push(value: V | undefined): void {
    const position = this.#head + this.size++;
    if (position >> BLOCK_BITS === this.#blocks.length) this.#blocks.push(BLANK.slice());
    this.#blocks[position >> BLOCK_BITS][position & SLOT_MASK] = value;
  }

  pop(): V {
    const position = this.#head + --this.size;
    const value = this.#take(position);
    // One spare block stays at each end, so a size that hovers at an edge allocates nothing.
    if ((position >> BLOCK_BITS) + 2 < this.#blocks.length) this.#blocks.pop();
    return value;
  }

  shift(): V {
    const value = this.#take(this.#head++);
    this.size--;
    if (this.#head > 2 * BLOCK_SIZE) this.#dropFirstBlock();
    return value;
  }

  /** Makes room at `index` by moving whichever side is shorter. */
  insert(index: number, value: V): void {
    if (index * 2 < this.size) {
      if (this.#head === 0) {
        this.#blocks.unshift(BLANK.slice());
        this.#head = BLOCK_SIZE;
      }
      this.#head--;
      this.size++;
      for (let i = 0; i < index; i++) this.set(i, this.get(i + 1));
    } else {
      this.push(undefined);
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

  toArray(): V[] {
    const values = new Array<V>(this.size);
    for (let index = 0; index < values.length; index++) values[index] = this.get(index);
    return values;
  }

  /** Drops its elements, and takes copies of another's. */
  copyFrom(other: Deque<V>): void {
    this.#blocks = other.#blocks.map((block) => block.slice());
    this.#head = other.#head;
    this.size = other.size;
  }

  /** An emptied block is used again at the top, if that has no spare one. */
  #dropFirstBlock(): void {
    const block = this.#blocks.shift()!;
    this.#head -= BLOCK_SIZE;
    if ((this.#head + this.size) >> BLOCK_BITS >= this.#blocks.length - 1) this.#blocks.push(block);
  }

  #take(position: number): V {
    const block = this.#blocks[position >> BLOCK_BITS];
    const value = block[position & SLOT_MASK] as V;
    block[position & SLOT_MASK] = undefined;
    return value;
  }
}
