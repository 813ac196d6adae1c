import { RuntimeException } from '../../exceptions/runtime-exception.js';
import { swim, type Sink } from './number-sifts.js';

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
  #sign: number | undefined;
  #capacity!: number;
  #busy?: boolean;
  readonly #order: Order<K>;
  readonly #sinkNumber: Sink<V>;
  #natural: number | undefined;

  /** `natural` is 1 if `order` is the default order, and -1 if it is its reverse. */
  constructor(order: Order<K>, natural: number | undefined, sink: Sink<V>, values?: V[]) {
    this.#order = order;
    this.#sinkNumber = sink;
    this.#sign = this.#natural = natural;
    this.#values = values;
    this.adopt(this, 8);
  }

  keyAt(index: number): K {
    return this.#sign ? (((this.#keys[index] as number) * this.#sign) as K) : this.#keys[index];
  }

  valueAt(index: number): V {
    return this.#values ? this.#values[index] : (this.keyAt(index) as unknown as V);
  }

  push(key: K, value?: V): void {
    this.#beginChange();
    let gap = this.size;
    if (gap === this.#capacity) this.adopt(this, gap * 4);
    if (this.#sign) {
      if (typeof key === 'number' && key === key) {
        return swim(this.#keys as number[], this.#values, this.size++, key * this.#sign, value);
      }
      this.#keys = Array.from({ length: gap }, (_, index) => this.keyAt(index));
      this.#sign = 0;
    }

    this.#busy = true;
    try {
      // A first key meets no other, yet a NaN must not get in.
      if (!gap && this.#natural) this.#order.compare(key, key);
      while (gap && this.#order.compare(this.#keys[(gap - 1) >> 1], key) < 0) gap = (gap - 1) >> 1;
    } catch (error) {
      // The default order refuses a key. When a user's fails, PHP keeps it, however far it got.
      if ((this.corrupted = !this.#natural)) this.#lift(this.size++, gap, key, value);
      throw error;
    } finally {
      this.#busy = false;
    }
    this.#lift(this.size++, gap, key, value);
  }

  /** Removes the top. If a comparison throws, the top stays. */
  pop(): void {
    this.#beginChange();
    if (this.#sign) this.#sinkNumber(this.#keys as number[], this.size - 1, this.#values!);
    else this.#sink();
    this.#values?.pop();
    // Moving to fresh arrays is the only sure way to give memory back.
    if (--this.size < this.#capacity >> 5) this.adopt(this, this.#capacity >> 3);
  }

  /** Removes an entry that holds `value`, and calls `andThen`. If either throws, neither counts. */
  remove(value: V, andThen?: () => void): boolean {
    let index = 0;
    while (index < this.size && ![value].includes(this.valueAt(index))) index++;
    if (index === this.size) return false;

    this.#beginChange();
    const saved = this.copy();
    try {
      // Its ancestors move down over it, which leaves a blank top to pop.
      this.#lift(index, 0, 0 as K);
      this.pop();
      andThen?.();
    } catch (error) {
      this.adopt(saved);
      throw error;
    }
    return true;
  }

  copy(): BinaryHeap<K, V> {
    return new BinaryHeap<K, V>(this.#order, this.#natural, this.#sinkNumber).adopt(this);
  }

  /** Becomes a copy of another heap, or of itself with another capacity. */
  adopt(other: BinaryHeap<K, V>, capacity = other.#capacity): this {
    this.size = other.size;
    this.corrupted = other.corrupted;
    this.#natural = other.#natural;
    this.#sign = other.#sign;
    const keys = other.#keys.slice(0, other.size);
    this.#keys = this.#sign ? (new Float64Array(capacity) as never) : keys;
    (this.#keys as object as Partial<Float64Array>).set?.(keys as number[]);
    this.#values = other.#values?.slice(0, other.size);
    this.#capacity = capacity;
    return this;
  }

  clear(): void {
    this.corrupted = false;
    this.#beginChange();
    this.size = 0;
    this.adopt(this, 8);
  }

  /** This heap, unless it is corrupted. */
  intact(): this {
    if (this.corrupted)
      throw new RuntimeException('Heap is corrupted: use recoverFromCorruption()');
    return this;
  }

  #beginChange(): void {
    if (this.intact().#busy) throw new RuntimeException('Heap is already being modified');
    this.version++;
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
      for (let child = 1; child < last; child = (gap << 1) | 1) {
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
  }
}
