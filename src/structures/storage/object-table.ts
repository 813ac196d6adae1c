import { AttachOrder } from './attach-order.js';

/** What a storage holds. Unless `getHash` is overridden, an object is its own hash. */
export class ObjectTable<O, I> {
  /** The info of each object, by its hash. */
  infos = new Map<unknown, I>();
  /** Counts the objects ever detached. */
  removals = 0;
  /** Each object by its hash, where the two differ. */
  #objects: Map<unknown, O> | undefined;
  #order: AttachOrder<I> | undefined;

  objectOf(hash: unknown): O {
    return this.#objects?.get(hash) ?? (hash as O);
  }

  /** The entries in numbered slots, for cursors. A storage that is not looped over does without. */
  order(): AttachOrder<I> {
    return (this.#order ??= new AttachOrder(this.infos));
  }

  /** Adds an object, or replaces the info of the one with this hash. */
  put(hash: unknown, object: O, info: I): void {
    const { infos } = this;
    const { size } = infos;
    const isNew = infos.set(hash, info).size > size;
    if (isNew && hash !== object) (this.#objects ??= new Map()).set(hash, object);
    if (isNew) this.#order?.add(hash, info);
    else this.#order?.setInfo(hash, info);
  }

  delete(hash: unknown): void {
    // A Map that loses its last entry rebuilds itself, which takes far longer than making another.
    if (this.infos.size === 1 && this.infos.has(hash)) this.infos = new Map();
    else if (!this.infos.delete(hash)) return;
    this.removals++;
    this.#objects?.delete(hash);
    if (this.#order?.isIdle) this.#dropOrder();
    this.#order?.delete(hash);
  }

  objects(): O[] {
    const hashes = [...this.infos.keys()];
    return this.#objects ? hashes.map((hash) => this.objectOf(hash)) : (hashes as O[]);
  }

  pairs(): [O, I][] {
    return Array.from(this.infos, ([hash, info]) => [this.objectOf(hash), info]);
  }

  /** Drops its entries, and takes those of another table. */
  copyFrom(other: ObjectTable<O, I>): void {
    this.infos = new Map(other.infos);
    this.#objects = other.#objects && new Map(other.#objects);
    this.#dropOrder();
  }

  #dropOrder(): void {
    this.#order?.clear();
    this.#order = undefined;
  }
}
