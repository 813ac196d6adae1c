import { RuntimeException } from '../../exceptions/runtime-exception.js';
import { sinkNumber } from './number-sift.js';

/** Says which of two keys belongs nearer the top: positive for the first. */
export interface Order<K> {
  compare(a: K, b: K): number;
}

/**
 * A tree kept in an array: the children of `i` are at `2i + 1` and `2i + 2`, and no child outranks
 * its parent. It makes PHP's comparisons in PHP's order, so ties come out as they do there.
 */
export class BinaryHeap<K, V> {
  size = 0;
  /** Counts changes, so that a loop can notice one. */
  version = 0;
  /** Set when a user's comparator has thrown. */
  corrupted = false;
  /** A `Float64Array` of `key * sign` while `#sign` is set, and otherwise an array of keys. */
  #keys: K[] = [];
  /** The values that travel with the keys, where the keys are only priorities. */
  #values: V[] | undefined;
  #sign: number;
  #capacity!: number;
  #busy = false;
  readonly #order: Order<K>;
  readonly #natural: number;

  /** `natural` is 1 if `order` is the default order, -1 if it is its reverse, and otherwise 0. */
  constructor(order: Order<K>, natural: number, values?: V[]) {
    this.#order = order;
    this.#sign = this.#natural = natural;
    this.#values = values;
    this.#resize(8);
  }

  keyAt(index: number): K {
    return this.#sign ? (((this.#keys[index] as number) * this.#sign) as K) : this.#keys[index];
  }

  valueAt(index: number): V {
    return this.#values ? this.#values[index] : (this.keyAt(index) as unknown as V);
  }

  push(key: K, value?: V): void {
    this.#checkWritable();
    let gap = this.size;
    if (gap === this.#capacity) this.#resize(gap * 2);
    if (this.#sign && (typeof key !== 'number' || key !== key)) {
      this.#keys = Array.from({ length: gap }, (_, index) => this.keyAt(index));
      this.#sign = 0;
    }

    const keys = this.#keys;
    if (this.#sign) {
      (key as number) *= this.#sign;
      while (gap && keys[(gap - 1) >> 1] < key) gap = (gap - 1) >> 1;
    } else {
      this.#busy = true;
      try {
        // A first key meets no other, yet a NaN must not get in.
        if (!gap && this.#natural) this.#order.compare(key, key);
        while (gap && this.#order.compare(keys[(gap - 1) >> 1], key) < 0) gap = (gap - 1) >> 1;
      } catch (error) {
        // The default order refuses a key. When a user's fails, PHP keeps it, however far it got.
        if ((this.corrupted = !this.#natural)) this.#lift(this.size++, gap, key, value);
        throw error;
      } finally {
        this.#busy = false;
      }
    }
    this.#lift(this.size++, gap, key, value);
  }

  /** Removes the top. If a comparison throws, the top stays. */
  pop(): void {
    this.#checkWritable();
    if (this.#sign) sinkNumber(this.#keys as number[], this.#values, this.size - 1);
    else this.#sink();
    this.#values?.pop();
    this.version++;
    if (--this.size < this.#capacity >> 4) this.#resize(this.#capacity >> 2);
  }

  /** Removes an entry that holds `value`, and calls `andThen`. If either throws, neither counts. */
  remove(value: V, andThen?: () => void): boolean {
    this.#checkWritable();
    let index = 0;
    while (index < this.size && ![value].includes(this.valueAt(index))) index++;
    if (index === this.size) return false;

    const saved = this.copy();
    try {
      // Once its ancestors have moved down a level, the entry is a top like any other.
      this.#lift(index, 0, this.#keys[index], value);
      this.pop();
      andThen?.();
    } catch (error) {
      this.adopt(saved);
      throw error;
    }
    return true;
  }

  copy(): BinaryHeap<K, V> {
    return new BinaryHeap<K, V>(this.#order, this.#natural).adopt(this);
  }

  /** Replaces the entries with copies of another heap's. */
  adopt(other: BinaryHeap<K, V>): this {
    this.size = other.size;
    this.#sign = other.#sign;
    this.#keys = other.#keys;
    this.#values = other.#values;
    this.#resize(other.#capacity);
    return this;
  }

  clear(): void {
    this.corrupted = false;
    this.#checkWritable();
    this.adopt(new BinaryHeap(this.#order, this.#natural, this.#values && []));
    this.version++;
  }

  /** This heap, unless it is corrupted. */
  intact(): this {
    if (this.corrupted)
      throw new RuntimeException('Heap is corrupted: use recoverFromCorruption()');
    return this;
  }

  #checkWritable(): void {
    if (this.intact().#busy) throw new RuntimeException('Heap is already being modified');
  }

  #sink(): void {
    const keys = this.#keys;
    const values = this.#values;
    const order = this.#order;
    const last = this.size - 1;
    const key = keys[last];
    const topKey = keys[0];
    const topValue = values?.[0];
    let gap = 0;
    this.#busy = true;
    try {
      while (gap < last >> 1) {
        let child = gap * 2 + 1;
        if (order.compare(keys[child + 1], keys[child]) > 0) child++;
        if (!(order.compare(key, keys[child]) < 0)) break;
        keys[gap] = keys[child];
        if (values) values[gap] = values[child];
        gap = child;
      }
    } catch (error) {
      this.#lift(gap, 0, topKey, topValue);
      this.corrupted = !this.#natural;
      throw error;
    } finally {
      this.#busy = false;
    }
    keys[gap] = key;
    if (values) values[gap] = values[last];
    keys.pop();
  }

  /** Moves a gap up to one of its ancestors, and fills it there. */
  #lift(gap: number, to: number, key: K, value?: V): void {
    const keys = this.#keys;
    const values = this.#values;
    while (gap > to) {
      const parent = (gap - 1) >> 1;
      keys[gap] = keys[parent];
      if (values) values[gap] = values[parent];
      gap = parent;
    }
    keys[gap] = key;
    if (values) values[gap] = value!;
    this.version++;
  }

  /** Moves to fresh arrays, which is also the only sure way to give memory back. */
  #resize(capacity: number): void {
    const keys = this.#keys.slice(0, this.size);
    this.#keys = keys;
    if (this.#sign) {
      const numbers = new Float64Array(capacity);
      numbers.set(keys as number[]);
      this.#keys = numbers as unknown as K[];
    }
    this.#values = this.#values?.slice();
    this.#capacity = capacity;
  }
}
