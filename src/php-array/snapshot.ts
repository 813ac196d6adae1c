import { isMap } from '../core/values/realms.js';

/** The entries of a PHP array, in two columns. A list, keyed from 0, needs no keys. */
export interface Snapshot<V, K> {
  values: V[];
  /** They are distinct, but have yet to go through {@link normalizeKey}. */
  keys: K[] | undefined;
}

const NINE = 57;

/** As in PHP, a string that spells an integer is the same key as that integer. */
export function normalizeKey<K>(key: K): K {
  if (typeof key !== 'string' || key.charCodeAt(0) > NINE) return key;
  const number = Number(key);
  return Number.isSafeInteger(number) && String(number) === key ? (number as K) : key;
}

/** Copies the entries of an array, a `Map` or a plain object. */
export function snapshotOf<V, K>(data: object): Snapshot<V, K> {
  if (Array.isArray(data)) return { values: [...(data as V[])], keys: undefined };
  if (isMap(data)) return snapshotOfMap(data as Map<K, V>);
  return { values: Object.values(data), keys: Object.keys(data) as K[] };
}

function snapshotOfMap<V, K>(map: Map<K, V>): Snapshot<V, K> {
  const keys = [...map.keys()];
  if (keys.every((key) => Object.is(key, normalizeKey(key)))) {
    return { values: [...map.values()], keys };
  }
  // It may hold both 7 and '7', which are one key here.
  return snapshotOfMap(new Map(Array.from(map, ([key, value]) => [normalizeKey(key), value])));
}
