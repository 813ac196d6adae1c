import { checkObject, checkString } from '../core/values/checks.js';
import { INSPECT, withoutMapTitle, type Inspect } from '../core/container/container.js';
import { CursorContainer, FOCUS, MOVING, OPEN } from '../core/container/cursor-container.js';
import { LOOP, type Cursor } from '../core/loop/cursor.js';
import { describe, wrongType } from '../core/values/describe.js';
import type { ArrayAccess, SeekableIterator } from '../core/interfaces.js';
import { objectHash } from '../core/object-id.js';
import { UnexpectedValueException } from '../exceptions/unexpected-value-exception.js';
import { StorageCursor, type StorageState } from './storage/storage-cursor.js';

/** Lists a storage's objects, each with its info. */
export const PAIRS: unique symbol = Symbol();

/**
 * A set of objects, each with an optional piece of info. Objects are told apart by identity,
 * unless a subclass overrides `getHash`. Loops give the objects in order of attachment, keyed by
 * position.
 *
 * | operation | cost |
 * | --- | --- |
 * | `attach`, `detach`, `contains`, `offsetGet` | O(1) |
 * | `seek` | O(distance) forwards, O(position) backwards |
 *
 * @example
 * ```ts
 * const page = { path: '/home' };
 * const visits = new SplObjectStorage<{ path: string }, number>();
 * visits.attach(page, 3);
 * visits.get(page); // => 3
 * visits.contains({ path: '/home' }); // => false
 * ```
 */
export class SplObjectStorage<O extends object = object, I = unknown>
  extends CursorContainer<O, number>
  implements SeekableIterator<O, number>, ArrayAccess<I, O>
{
  readonly #state: StorageState<O, I> = { infos: new Map(), objects: new Map(), removals: 0 };
  #hand: StorageCursor<O, I> | undefined;

  /** The number of objects. PHP's `mode` is accepted, and changes nothing, as there. */
  count(_mode?: number): number {
    return this.#state.infos.size;
  }

  /**
   * Adds an object, or replaces its info if it is there already.
   *
   * @throws TypeError for a primitive, like every method that takes an object.
   */
  attach(object: O, info?: I): void {
    if (this.#isOwnHash(object)) this.#state.infos.set(object, info!);
    else this.#attach(object, info);
  }

  /** Removes an object, if it is there. As in PHP, the cursor goes back to the start. */
  detach(object: O): void {
    this.#detach(this.#hash(object));
  }

  /** Whether the object is there. */
  contains(object: O): boolean {
    return this.#state.infos.has(this.#hash(object));
  }

  /** The same as `contains`. */
  offsetExists(object: O): boolean {
    return this.#state.infos.has(this.#hash(object));
  }

  /** The object's info. @throws UnexpectedValueException if the object is not there. */
  offsetGet(object: O): I {
    const { infos } = this.#state;
    const hash = this.#hash(object);
    if (!infos.has(hash))
      throw new UnexpectedValueException(`Object not found: ${describe(object)}`);
    return infos.get(hash)!;
  }

  /** The same as `attach`. */
  offsetSet(object: O, info?: I): void {
    this.#attach(object, info);
  }

  /** The same as `detach`. */
  offsetUnset(object: O): void {
    this.#detach(this.#hash(object));
  }

  /** Like `offsetExists`. */
  has(object: O): boolean {
    return this.offsetExists(object);
  }

  /** Like `offsetGet`, but gives `undefined` for an object that is not there. */
  get(object: O): I | undefined {
    return this.offsetExists(object) ? this.offsetGet(object) : undefined;
  }

  /** Like `offsetSet`, and can be chained. */
  set(object: O, info: I): this {
    this.offsetSet(object, info);
    return this;
  }

  /** Like `offsetUnset`, and says whether the object was there. */
  delete(object: O): boolean {
    const found = this.offsetExists(object);
    if (found) this.offsetUnset(object);
    return found;
  }

  /** Attaches everything in another storage, with its info, and returns the new count. */
  addAll(storage: SplObjectStorage<O, I>): number {
    // Hashing comes first, so that a `getHash` that throws leaves nothing half done.
    const added = checkStorage(storage).#pairs();
    const hashes = added.map(([object]) => this.#hash(object));
    added.forEach(([object, info], i) => this.#attach(object, info, hashes[i]));
    this.#hand?.resetKey();
    return this.#state.infos.size;
  }

  /** Detaches everything that is in another storage, and returns the new count. */
  removeAll(storage: SplObjectStorage<O, unknown>): number {
    return this.#detachWhere(checkStorage(storage), (object, doomed) => {
      const hash = this.#hash(object);
      return this.#state.infos.has(hash) && !doomed.has(hash);
    });
  }

  /** Detaches everything that is not in another storage, and returns the new count. */
  removeAllExcept(storage: SplObjectStorage<O, unknown>): number {
    const { infos } = checkStorage(storage).#state;
    return this.#detachWhere(this, (object) => !infos.has(storage.#hash(object)));
  }

  /** Removes every object. */
  clear(): void {
    for (const hash of this.#state.infos.keys()) this.#detach(hash);
  }

  /** The info of the current object. In a loop's body, that is the loop's object. */
  getInfo(): I {
    const cursor = this[FOCUS]() as StorageCursor<O, I>;
    return (cursor.valid() ? this.#state.infos.get(cursor.hash) : undefined) as I;
  }

  /** Replaces the info of the current object, if there is one. */
  setInfo(info: I): void {
    const cursor = this[FOCUS]() as StorageCursor<O, I>;
    const { infos } = this.#state;
    if (cursor.valid() && infos.has(cursor.hash)) infos.set(cursor.hash, info);
  }

  /** Moves the cursor to a position. @throws OutOfBoundsException if there is no such position. */
  seek(position: number): void {
    (this[MOVING]() as StorageCursor<O, I>).seek(position);
  }

  /** Objects with the same hash count as one. Override it to store objects by value. */
  getHash(object: O): string {
    return objectHash(checkObject('Key', object));
  }

  override clone(): this {
    const copy = super.clone();
    copy.#state.infos = new Map(this.#state.infos);
    copy.#state.objects = new Map(this.#state.objects);
    return copy;
  }

  /** @internal */
  override [INSPECT](depth: number, options: object, inspect: Inspect): string {
    return super[INSPECT](depth, options, withoutMapTitle(inspect), new Map(this.#pairs()));
  }

  /** @internal */
  [PAIRS](): [O, I][] {
    return this.#pairs();
  }

  /** @internal */
  [OPEN](forLoop?: boolean): StorageCursor<O, I> {
    const hand = (this.#hand ??= new StorageCursor(this.#state));
    return forLoop ? new StorageCursor(this.#state, hand) : hand;
  }

  /** @internal */
  override [LOOP](): Cursor<O, number> & { seek(position: number): void } {
    const cursor = this[OPEN](true);
    return { ...super[LOOP](cursor), seek: (position) => cursor.seek(position) };
  }

  /** A Map already goes by identity, so the stock hash never has to be computed. */
  #isOwnHash(object: O): boolean {
    return typeof object === 'object' && object !== null && this.getHash === stockGetHash;
  }

  #hash(object: O): unknown {
    return this.#isOwnHash(object) ? object : this.#slowHash(object);
  }

  #slowHash(object: O): unknown {
    checkObject('Key', object);
    return this.getHash === stockGetHash ? object : checkString('A hash', this.getHash(object));
  }

  #pairs(): [O, I][] {
    const { infos, objects } = this.#state;
    return Array.from(infos, ([hash, info]) => [objects.get(hash) ?? (hash as O), info]);
  }

  #attach(object: O, info?: I, hash = this.#hash(object)): void {
    const state = this.#state;
    if (hash !== object && !state.objects.has(hash)) state.objects.set(hash, object);
    state.infos.set(hash, info!);
  }

  #detach(hash: unknown): void {
    const state = this.#state;
    if (state.infos.delete(hash)) state.removals++;
    if (typeof hash === 'string') state.objects.delete(hash);
    this.#hand?.rewind();
  }

  /** Decides on every object before it detaches any, in case `getHash` throws. */
  #detachWhere(
    among: SplObjectStorage<O, unknown>,
    test: (object: O, doomed: Set<unknown>) => boolean,
  ): number {
    const doomed = new Set();
    for (const [object] of among.#pairs()) if (test(object, doomed)) doomed.add(this.#hash(object));
    for (const hash of doomed) this.#detach(hash);
    this.#hand?.rewind();
    return this.#state.infos.size;
  }
}

const stockGetHash = SplObjectStorage.prototype.getHash;

function checkStorage<S>(value: S): S {
  if (value instanceof SplObjectStorage) return value;
  throw wrongType('Storage', 'an SplObjectStorage', value);
}
