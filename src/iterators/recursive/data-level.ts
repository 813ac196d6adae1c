import type { RecursiveIterator, SeekableIterator } from '../../core/interfaces.js';
import type { Slot } from '../../core/loop/cursor.js';
import { normalizeKey, snapshotOf } from '../../php-array/snapshot.js';
import { IteratorLevel, Level } from './level.js';

/** What a level of nested data needs of the `RecursiveArrayIterator` at the root. */
export interface DataTree<V, K> {
  isBranch(value: unknown): value is object;
  iteratorOver(data: V[] | Map<K, V>): RecursiveIterator<V, K> & SeekableIterator<V, K>;
}

/** A level of nested data: a snapshot and an index, in place of a `RecursiveArrayIterator`. */
export class DataLevel<V, K> extends Level<V, K> {
  readonly #tree: DataTree<V, K>;
  readonly #values: V[];
  readonly #keys: K[] | undefined;
  #index = 0;

  constructor(tree: DataTree<V, K>, branch: object) {
    super();
    const { values, keys } = snapshotOf<V, K>(branch);
    this.#tree = tree;
    this.#values = values;
    this.#keys = keys;
  }

  override held(): number {
    return this.#values.length;
  }

  rewind(): void {
    this.#index = 0;
  }

  valid(): boolean {
    return this.#index < this.#values.length;
  }

  current(): V {
    return this.#values[this.#index];
  }

  key(): K {
    if (this.#keys) return normalizeKey(this.#keys[this.#index]);
    return (this.valid() ? this.#index : undefined) as K;
  }

  next(): void {
    this.#index++;
  }

  hasChildren(): boolean {
    const value = this.current();
    return typeof value === 'object' && this.#tree.isBranch(value);
  }

  override stepToLeaf(into: Slot<V, K>): boolean {
    const index = this.#index + 1;
    if (index >= this.#values.length || typeof this.#values[index] === 'object') return false;
    this.#index = index;
    into.value = this.#values[index];
    if (into.wantsKey) into.key = this.key();
    return true;
  }

  enter(): Level<V, K> | undefined {
    const value = this.current();
    return this.#tree.isBranch(value) ? new DataLevel(this.#tree, value) : undefined;
  }

  withIterator(): IteratorLevel<V, K> {
    const values = this.#values;
    const map = this.#keys && new Map(this.#keys.map((key, i) => [key, values[i]]));
    const iterator = this.#tree.iteratorOver(map ?? values);
    const level = new IteratorLevel(iterator);
    level.rewind();
    if (values.length) iterator.seek(Math.min(this.#index, values.length - 1));
    if (!this.valid()) level.next();
    return level;
  }
}
