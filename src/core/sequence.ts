import { CURSOR, type Cursor } from './loop/cursor.js';
import { entriesOf, keysOf, valuesOf } from './loop/loop.js';

/** What containers and iterators have in common: the ways JavaScript loops over them. */
export abstract class Sequence<V, K> implements Iterable<V> {
  /** @internal */
  abstract [CURSOR](): Cursor<V, K>;

  [Symbol.iterator](): IteratorObject<V, undefined> {
    return this.values();
  }

  /** The values: PHP's `foreach ($x as $value)`. */
  values(): IteratorObject<V, undefined> {
    return valuesOf(this[CURSOR]());
  }

  /** The keys. */
  keys(): IteratorObject<K, undefined> {
    return keysOf(this[CURSOR]());
  }

  /** Pairs of key and value: PHP's `foreach ($x as $key => $value)`. */
  entries(): IteratorObject<[K, V], undefined> {
    return entriesOf(this[CURSOR]());
  }

  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }
}

/** Whether a `for...of` over a sequence still takes its values from the sequence's cursor. */
export function hasStockLoop(sequence: Sequence<unknown, unknown>): boolean {
  const stock = Sequence.prototype;
  return sequence.values === stock.values && sequence[Symbol.iterator] === stock[Symbol.iterator];
}
