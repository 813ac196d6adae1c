import { checkSeek } from '../../core/values/check-seek.js';
import { CLOSE, type Cursor } from '../../core/loop/cursor.js';
import { RuntimeException } from '../../exceptions/runtime-exception.js';

/** What a storage shares with its cursors. */
export interface StorageState<O, I> {
  /** The info of each object, by its hash. Unless `getHash` is overridden, that is the object. */
  infos: Map<unknown, I>;
  /** Each object by its hash, where the two differ. */
  objects: Map<unknown, O>;
  /** Counts the objects ever detached. */
  removals: number;
}

/** A place in a storage. It rides on a `Map` iterator, which copes with changes by itself. */
export class StorageCursor<O, I> implements Cursor<O, number> {
  /** The hash of the current object, once `valid()` has said that there is one. */
  hash: unknown;
  readonly #state: StorageState<O, I>;
  #hashes: Iterator<unknown> | undefined;
  #object: O | undefined;
  /** The position, or `NaN` if removals have made it unknown. */
  #index = 0;
  /** How far PHP's key has drifted from the position. It goes on counting past the end. */
  #drift = 0;
  #removals = 0;

  /** Whether its place came from a loop, and not from being moved. */
  #isPlaced = false;
  readonly #hand: StorageCursor<O, I> | undefined;

  /** A loop's cursor is given the one that is moved by hand. */
  constructor(state: StorageState<O, I>, hand?: StorageCursor<O, I>) {
    this.#hand = hand;
    this.#state = state;
    this.rewind();
  }

  rewind(): void {
    this.#isPlaced = false;
    this.#hashes = this.#object = this.hash = undefined;
    this.#index = this.#drift = 0;
    this.#removals = this.#state.removals;
  }

  valid(): boolean {
    if (this.#object) return true;
    const { infos, objects, removals } = this.#state;
    // A Map iterator that has reported its end stays there, so do not let it: more may be attached.
    if (this.#index >= infos.size && this.#removals === removals) return false;

    this.hash = (this.#hashes ??= infos.keys()).next().value;
    this.#object = objects.get(this.hash) ?? (this.hash as O);
    this.#removals = removals;
    return !!this.#object;
  }

  current(): O {
    if (!this.valid()) throw new RuntimeException('Called current() on invalid iterator');
    return this.#object!;
  }

  key(): number {
    if (Number.isNaN(this.#index) && this.valid()) {
      this.#index = 0;
      for (const hash of this.#state.infos.keys()) {
        if (hash === this.hash) break;
        this.#index++;
      }
    }
    return this.#index + this.#drift;
  }

  next(): void {
    this.#isPlaced = false;
    if (!this.valid()) {
      this.#drift++;
      return;
    }
    const { infos, removals } = this.#state;
    const removed = removals - this.#removals;
    if (!removed) this.#index++;
    // If only the current object went, the next one takes its position. Otherwise, count again.
    else if (removed > 1 || infos.has(this.hash)) this.#index = NaN;
    this.#object = undefined;
  }

  seek(position: number): void {
    checkSeek(position, this.#state.infos.size);
    if (!(position >= this.#index)) this.rewind();
    while (this.#index < position) this.next();
    this.#drift = 0;
  }

  /** Makes the key 0 without moving, as PHP's `addAll` does. */
  resetKey(): void {
    this.#drift = -this.#index;
  }

  /** So that `getInfo()` after a `break` answers as in PHP, an idle hand cursor takes this place. */
  [CLOSE](): void {
    const hand = this.#hand;
    if (!hand || (hand.#hashes && !hand.#isPlaced)) return;
    if (!this.#object || this.#removals !== this.#state.removals) return;
    hand.seek(this.key());
    hand.#isPlaced = true;
  }
}
