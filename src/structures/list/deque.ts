/**
 * Every block is a copy of this one, so the engine sees one kind of array, whatever it holds. With
 * 512 slots, `>> 9` is a position's block and `& 511` its slot there.
 */
const BLANK: undefined[] = [...Array(512)];

/**
 * A double-ended queue in a row of equal blocks. Unlike one large array it never copies its
 * elements to grow, and gives memory back as it drains. It trusts its caller to pass valid indexes.
 */
export class Deque<V> {
  size = 0;
  /** The first block starts short and grows by itself, which keeps a short list small. */
  readonly #blocks: (V | undefined)[][] = [[undefined]];
  /** The number of unused slots before the first element. */
  #head = 0;

  get(index: number): V {
    index += this.#head;
    return this.#blocks[index >> 9][index & 511] as V;
  }

  set(index: number, value?: V): void {
    index += this.#head;
    this.#blocks[index >> 9][index & 511] = value;
  }

  push(value?: V): void {
    if ((this.#head + this.size) >> 9 === this.#blocks.length) this.#blocks.push(BLANK.slice());
    this.set(this.size++, value);
  }

  pop(): V {
    const value = this.get(--this.size);
    this.set(this.size);
    // One spare block stays at each end, so a size that hovers at an edge allocates nothing.
    if (((this.#head + this.size) >> 9) + 2 < this.#blocks.length) this.#blocks.pop();
    return value;
  }

  shift(): V {
    const block = this.#blocks[this.#head >> 9];
    const value = block[this.#head & 511] as V;
    block[this.#head & 511] = undefined;
    this.size--;
    if (++this.#head > 1024) {
      this.#blocks.shift();
      this.#head -= 512;
    }
    return value;
  }

  /** Makes room at `index` by moving whichever side is shorter. */
  insert(index: number, value: V): void {
    if (index * 2 < this.size) {
      if (!this.#head) {
        this.#blocks.unshift(BLANK.slice());
        this.#head = 512;
      }
      this.#head--;
      this.size++;
      for (let i = 0; i < index; i++) this.set(i, this.get(i + 1));
    } else {
      this.push();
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
}
