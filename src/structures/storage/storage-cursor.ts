import { Cursor, type Slot } from '../../core/loop/cursor.js';
import { checkSeek } from '../../core/values/check-seek.js';
import { RuntimeException } from '../../exceptions/runtime-exception.js';
import type { AttachOrder } from './attach-order.js';
import type { ObjectTable } from './object-table.js';
import { Position } from './position.js';

/** A place in a storage. Its key is its position. */
export class StorageCursor<O, I> extends Cursor<O, number> {
  readonly #table: ObjectTable<O, I>;
  readonly #hand: StorageCursor<O, I> | undefined;
  /** There is none from a rewind until the cursor is moved or asked. */
  #place: Position<I> | undefined;
  /** The object that it was last asked about. That stays current, even if it is detached. */
  #object: O | undefined;
  /** The table's `removals` when it found that object, or -1. Until they differ, nothing has moved. */
  #removals = -1;
  /** How far PHP's key has drifted from the position. It goes on counting past the end. */
  #drift = 0;
  /** Whether it has been asked or moved since it was rewound, or given another's place. */
  #isInUse = false;
  /** The order among whose `loops` it is counted, from a loop's beginning until it runs out. */
  #countedIn: AttachOrder<I> | undefined;

  /** A loop's cursor is given the one that is moved by hand. */
  constructor(table: ObjectTable<O, I>, hand?: StorageCursor<O, I>) {
    super();
    this.#table = table;
    this.#hand = hand;
  }

  rewind(): void {
    this.#release();
    this.#isInUse = false;
    this.#place = this.#object = undefined;
    this.#removals = -1;
    this.#drift = 0;
  }

  valid(): boolean {
    return this.#object !== undefined || this.#load(this.#place ?? this.#begin());
  }

  current(): O {
    if (!this.valid()) throw new RuntimeException('Called current() on invalid iterator');
    return this.#object!;
  }

  key(): number {
    return (this.#place?.index() ?? 0) + this.#drift;
  }

  next(): void {
    if (this.valid()) this.#place!.next();
    else this.#drift++;
    this.#object = undefined;
    this.#removals = -1;
    this.#isInUse = true;
  }

  override step(into: Slot<O, number>): boolean {
    if (this.#removals !== this.#table.removals) return super.step(into);
    const place = this.#place!;
    const { holes, values } = place.slots;
    if (holes > 0 || place.slot + 1 >= values.length) return super.step(into);
    into.value = this.#object = this.#table.objectOf(values[++place.slot]);
    if (into.wantsKey) into.key = this.key();
    return true;
  }

  override seek(position: number): void {
    checkSeek(position, this.#table.infos.size);
    this.#drift = 0;
    if (!this.#attached() || position < this.key()) this.rewind();
    for (let here = this.key(); here < position; here++) this.next();
  }

  getInfo(): I | undefined {
    const place = this.#attached();
    return place?.slots.infos[place.slot];
  }

  setInfo(info: I): void {
    const place = this.#attached();
    if (!place) return;
    place.slots.infos[place.slot] = info;
    this.#table.infos.set(place.slots.values[place.slot], info);
  }

  /** Makes the key 0 without moving, as PHP's `addAll` does. */
  resetKey(): void {
    this.#drift -= this.key();
  }

  /** So that `getInfo()` after a `break` answers as in PHP, an idle hand cursor takes this place. */
  override close(): void {
    const hand = this.#hand;
    const place = this.#object && this.#attached();
    // A loop that was left midway still counts: a wrapper may go on from there.
    if (!this.#place?.settle()) this.#release();
    if (!hand || hand.#isInUse || !place) return;
    hand.rewind();
    hand.#place = new Position(place.slots, place.slot);
  }

  /** Its place, if that is on an object which is still attached. */
  #attached(): Position<I> | undefined {
    if (this.#removals === this.#table.removals) return this.#place;
    return this.valid() && this.#place!.settle() && !this.#place!.hasSlid ? this.#place : undefined;
  }

  #begin(): Position<I> {
    const order = this.#table.order();
    // Only a loop's cursor has a `#hand`.
    if (this.#hand) {
      this.#countedIn = order;
      order.loops++;
    }
    this.#isInUse = true;
    return (this.#place = new Position(order, 0));
  }

  #release(): void {
    if (this.#countedIn) this.#countedIn.loops--;
    this.#countedIn = undefined;
  }

  #load(place: Position<I>): boolean {
    if (!place.settle()) {
      place.slots.wasReadWhole = true;
      return false;
    }
    place.hasSlid = false;
    this.#removals = this.#table.removals;
    this.#object = this.#table.objectOf(place.slots.values[place.slot]);
    return true;
  }
}
