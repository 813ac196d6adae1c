/** An array for numbers below this takes at most 8 MB. */
const MAX_ID = 2 ** 20;

/**
 * A `Map` that keeps small whole numbers in an array. What a queue holds is very often the id of a
 * node, a cell or a job, and an array finds those several times as fast.
 */
export class ValueMap<K, V> {
  readonly #byId: (V | undefined)[] = [];
  readonly #others = new Map<K, V>();

  get(key: K): V | undefined {
    return isId(key) ? this.#byId[key] : this.#others.get(key);
  }

  /** Setting `undefined` removes the key. */
  set(key: K, value: V | undefined): void {
    if (isId(key)) this.#byId[key] = value;
    else if (value) this.#others.set(key, value);
    else this.#others.delete(key);
  }
}

function isId(key: unknown): key is number {
  return typeof key === 'number' && key >>> 0 === key && key < MAX_ID;
}
