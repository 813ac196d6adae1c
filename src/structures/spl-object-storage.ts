import { CONTENTS } from '../core/container/contents.js';
import { CursorContainer, loopsAsStored, PLACES } from '../core/container/cursor-container.js';
import { Places } from '../core/container/places.js';
import { INSPECT, printMap, type InspectArguments } from '../core/container/print.js';
import type { ArrayAccess, SeekableIterator } from '../core/interfaces.js';
import { objectHash } from '../core/object-id.js';
import { STATE } from '../core/state.js';
import { checkObject, checkString, isObject } from '../core/values/checks.js';
import { describe, wrongType } from '../core/values/describe.js';
import { UnexpectedValueException } from '../exceptions/unexpected-value-exception.js';
import { ObjectTable } from './storage/object-table.js';
import { StorageCursor } from './storage/storage-cursor.js';

/** Makes an empty storage without the getter for test tools, which is most of its cost. @internal */
export const UNSEEN: never[] = [];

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
  #stored: ObjectTable<O, I> | undefined;
  /** The constructor's objects and their infos, until they are first needed. */
  #waiting: [O, I][] | undefined;
  #places: Places<StorageCursor<O, I>> | undefined;

  /**
   * @param objects What it holds at first. Those of another storage bring their infos. They are
   * hashed on first use, so `getHash` may rely on a subclass's fields.
   * @throws TypeError unless they are objects. From a subclass, an argument with no object is ignored.
   */
  constructor(objects?: Iterable<O>) {
    super(objects === UNSEEN);
    if (objects === UNSEEN || objects === undefined) return;
    // A subclass may pass on an argument that was meant for itself.
    const isSubclass = new.target !== SplObjectStorage;
    if (!objects?.[Symbol.iterator]) {
      if (isSubclass) return;
      throw wrongType('Objects', 'iterable', objects);
    }
    const pairs: [O, I][] =
      objects instanceof SplObjectStorage
        ? objects.#table().pairs()
        : Array.from(objects, (object) => [object, undefined as I]);
    if (isSubclass && !pairs.some(([object]) => isObject(object))) return;
    this.#waiting = pairs;
    for (const [object] of pairs) checkObject('Key', object);
  }

  /** The number of objects. PHP's `mode` is accepted, and changes nothing, as there. */
  count(_mode?: number): number {
    return this.#table().infos.size;
  }

  /**
   * Adds an object, or replaces its info if it is there already.
   *
   * @throws TypeError for a primitive, like every method that takes an object.
   */
  attach(object: O, info?: I): void {
    this.#table().put(this.#hash(object), object, info as I);
  }

  /** Removes an object, if it is there. As in PHP, the cursor goes back to the start. */
  detach(object: O): void {
    this.#detach(this.#hash(object));
  }

  /** Whether the object is there. */
  contains(object: O): boolean {
    return this.#table().infos.has(this.#hash(object));
  }

  /** The same as `contains`. */
  offsetExists(object: O): boolean {
    return this.#table().infos.has(this.#hash(object));
  }

  /** The object's info. @throws UnexpectedValueException if the object is not there. */
  offsetGet(object: O): I {
    const { infos } = this.#table();
    const hash = this.#hash(object);
    if (infos.has(hash)) return infos.get(hash) as I;
    throw new UnexpectedValueException(`Object not found: ${describe(object)}`);
  }

  /** The same as `attach`. */
  offsetSet(object: O, info?: I): void {
    this.#table().put(this.#hash(object), object, info as I);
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
    this.#putAll(this.#table(), checkStorage(storage).#table().pairs());
    this.#places?.hand?.resetKey();
    return this.#table().infos.size;
  }

  /** Detaches everything that is in another storage, and returns the new count. */
  removeAll(storage: SplObjectStorage<O, unknown>): number {
    return this.#detachWhere(checkStorage(storage), (object, chosen) => {
      const hash = this.#hash(object);
      return this.#table().infos.has(hash) && !chosen.has(hash);
    });
  }

  /** Detaches everything that is not in another storage, and returns the new count. */
  removeAllExcept(storage: SplObjectStorage<O, unknown>): number {
    const table = checkStorage(storage).#table();
    return this.#detachWhere(this, (object) => !table.infos.has(storage.#hash(object)));
  }

  /** Removes every object. */
  clear(): void {
    for (const hash of this.#table().infos.keys()) this.#detach(hash);
  }

  /** The info of the current object. In a loop's body, that is the loop's object. */
  getInfo(): I {
    return this[PLACES].focused().getInfo() as I;
  }

  /** Replaces the info of the current object, if there is one. */
  setInfo(info: I): void {
    this[PLACES].focused().setInfo(info);
  }

  /** Moves the cursor to a position. @throws OutOfBoundsException if there is no such position. */
  seek(position: number): void {
    this[PLACES].moving().seek(position);
  }

  /** Objects with the same hash count as one. Override it to store objects by value. */
  getHash(object: O): string {
    return objectHash(checkObject('Key', object));
  }

  override toArray(): O[] {
    return loopsAsStored(this) ? this.#table().objects() : super.toArray();
  }

  override clone(): this {
    const copy = super.clone();
    copy.#table().copyFrom(this.#table());
    copy.#places?.hand?.rewind();
    return copy;
  }

  /** @internal */
  get [CONTENTS](): [O, I][] {
    return this.#table().pairs();
  }

  /** @internal */
  [INSPECT](...given: InspectArguments): string {
    return printMap(this, this.#table().infos.size, new Map(this[CONTENTS]), given);
  }

  /** @internal */
  get [STATE](): ObjectTable<O, I> {
    return this.#table();
  }

  /** @internal */
  get [PLACES](): Places<StorageCursor<O, I>> {
    return (this.#places ??= placesIn(this.#table()));
  }

  /** The table is made on first use, so an idle storage costs little. A `#private` getter is slower. */
  #table(): ObjectTable<O, I> {
    return this.#stored ?? this.#makeTable();
  }

  #makeTable(): ObjectTable<O, I> {
    // It is in place before it is filled, since `getHash` may use the storage.
    const table = (this.#stored = new ObjectTable<O, I>());
    try {
      if (this.#waiting) this.#putAll(table, this.#waiting);
    } catch (error) {
      this.#stored = this.#places = undefined;
      throw error;
    }
    this.#waiting = undefined;
    return table;
  }

  /** Hashing comes first, so that a `getHash` that throws leaves nothing half done. */
  #putAll(table: ObjectTable<O, I>, pairs: [O, I][]): void {
    const hashes = pairs.map(([object]) => this.#hash(object));
    pairs.forEach(([object, info], i) => table.put(hashes[i], object, info));
  }

  /** A Map already goes by identity, so the stock hash never has to be computed. */
  #hash(object: O): unknown {
    checkObject('Key', object);
    return this.getHash === stockGetHash ? object : checkString('A hash', this.getHash(object));
  }

  #detach(hash: unknown): void {
    this.#table().delete(hash);
    this.#places?.hand?.rewind();
  }

  /** Decides on every object before it detaches any, in case `getHash` throws. */
  #detachWhere(
    among: SplObjectStorage<O, unknown>,
    test: (object: O, chosen: Set<unknown>) => boolean,
  ): number {
    const chosen = new Set();
    for (const object of among.#table().objects()) {
      if (test(object, chosen)) chosen.add(this.#hash(object));
    }
    for (const hash of chosen) this.#detach(hash);
    this.#places?.hand?.rewind();
    return this.#table().infos.size;
  }
}

const stockGetHash = SplObjectStorage.prototype.getHash;

function placesIn<O, I>(table: ObjectTable<O, I>): Places<StorageCursor<O, I>> {
  const hand = new StorageCursor(table);
  const places = new Places((forLoop) => (forLoop ? new StorageCursor(table, hand) : hand));
  places.hand = hand;
  return places;
}

function checkStorage<S>(value: S): S {
  if (value instanceof SplObjectStorage) return value;
  throw wrongType('Storage', 'an SplObjectStorage', value);
}
