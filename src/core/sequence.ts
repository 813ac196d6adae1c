import { LOOP, type Cursor } from './loop/cursor.js';
import { readEntry, walk } from './loop/walk.js';

/** What containers and iterators have in common: the ways JavaScript loops over them. */
export abstract class Sequence<V, K> implements Iterable<V> {
  /** @internal */
  abstract [LOOP](): Cursor<V, K>;

  [Symbol.iterator](): IteratorObject<V, undefined> {
    return this.values();
  }

  /** The values: PHP's `foreach ($x as $value)`. */
  values(): IteratorObject<V, undefined> {
    return walk(this[LOOP]());
  }

  /** The keys. */
  keys(): IteratorObject<K, undefined> {
    return walk(this[LOOP](), (cursor) => cursor.key());
  }

  /** Pairs of key and value: PHP's `foreach ($x as $key => $value)`. */
  entries(): IteratorObject<[K, V], undefined> {
    return walk(this[LOOP](), readEntry);
  }

  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }
}
