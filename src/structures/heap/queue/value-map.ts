import { isObject } from '../../../core/values/checks.js';

/**
 * A map for keys that come and go all the time, as the values in a queue do.
 *
 * A large `Map` is O(n) for a key that is deleted and set again and again, since it keeps each dead
 * entry in that key's bucket. So here an object is left to a `WeakMap`, and a primitive stays, as
 * `undefined`, until most are like that. The id of a node or a cell goes in an array, which is
 * several times as fast, as long as that array is dense enough.
 */
export class ValueMap<K, V extends object> {
  readonly #byId: (V | undefined)[] = [];
  readonly #byObject = new WeakMap<object, V | undefined>();
  #byPrimitive = new Map<K, V | undefined>();
  /** How many of its keys are not removed. With none, an id need not be looked for there. */
  #primitives = 0;

  get(key: K): V | undefined {
    if (isObject(key)) return this.#byObject.get(key);
    return (isId(key) && this.#byId[key]) || this.#primitive(key);
  }

  /** Setting `undefined` removes the key. `size` is about how many keys there are. */
  set(key: K, value: V | undefined, size: number): void {
    if (isObject(key)) {
      this.#byObject.set(key, value);
    } else if (isId(key) && (this.#byId[key] || (key < size * 64 && !this.#primitive(key)))) {
      // A long gap would turn the array into a hash table.
      while (this.#byId.length < key) this.#byId.push(undefined);
      this.#byId[key] = value;
    } else {
      this.#primitives += (value ? 1 : 0) - (this.#primitive(key) ? 1 : 0);
      if (this.#byPrimitive.set(key, value).size > this.#primitives * 4 + size + 32) this.#sweep();
    }
  }

  #primitive(key: K): V | undefined {
    return this.#primitives > 0 ? this.#byPrimitive.get(key) : undefined;
  }

  #sweep(): void {
    this.#byPrimitive = new Map([...this.#byPrimitive].filter(([, value]) => value));
  }
}

function isId(key: unknown): key is number {
  return typeof key === 'number' && key >>> 0 === key;
}
