import { CONTENTS } from '../../core/container/contents.js';
import { instantiate } from '../../core/instantiate.js';
import type { SeekableIterator } from '../../core/interfaces.js';
import { CURSOR, type Cursor } from '../../core/loop/cursor.js';
import { entriesOf, keysOf, valuesOf } from '../../core/loop/loop.js';
import { STATE } from '../../core/state.js';
import { checkInteger, outOfRange } from '../../core/values/checks.js';
import { OutOfBoundsException } from '../../exceptions/out-of-bounds-exception.js';
import type { Entry } from '../entry.js';
import { ENTRY } from '../file/abstract-file-info.js';
import { PASS_CLASSES_TO, SplFileInfo } from '../file/spl-file-object.js';
import { DirectoryLoop } from './directory-loop.js';
import { Listing } from './listing.js';

/** While an iterator is being cloned, its listing, so that the clone's constructor reads nothing. */
let inherited: Listing | undefined;

/**
 * Goes through a folder's entries, `.` and `..` included, in order of name. The iterator itself
 * describes the current entry; a loop gives a separate copy for each.
 *
 * The folder is read whole, so no descriptor stays open. Rewinding reads it again. In place of a
 * folder, `glob://` and a pattern give the matches.
 *
 * @example
 * ```ts
 * new SplFileObject('a.txt', 'w').close();
 * const entries = [...new DirectoryIterator('.')];
 * entries.filter((entry) => !entry.isDot()).map(String); // => ['a.txt']
 * ```
 */
export class DirectoryIterator<V = DirectoryEntry, K = number>
  extends SplFileInfo
  implements SeekableIterator<V, K>, Iterable<V>
{
  readonly #listing: Listing;

  /** @throws UnexpectedValueException if the folder cannot be read. */
  constructor(directory: string);
  /** @internal */
  constructor(directory: string, open: (directory: string) => Listing);
  constructor(directory: string, open = (path: string) => Listing.ofFolder(path, 0)) {
    super('');
    this.#listing = inherited?.copy() ?? open(directory);
  }

  rewind(): void {
    this.#listing.rewind();
  }

  valid(): boolean {
    return this.#listing.valid();
  }

  /** This iterator, as in PHP. */
  current(): V {
    return this as this & V;
  }

  /** The position. */
  key(): K {
    return this.#listing.position as K;
  }

  next(): void {
    this.#listing.next();
  }

  /** Steps to a position. @throws OutOfBoundsException if it is more than one past the last. */
  seek(position: number): void {
    const listing = this.#listing;
    if (checkInteger('Seek position', position) > listing.count()) {
      throw new OutOfBoundsException(outOfRange('Seek position', position, listing.count()));
    }
    if (position < listing.position) this.rewind();
    while (listing.position < position && this.valid()) this.next();
  }

  /** The name of the current entry. */
  override toString(): string {
    return this[ENTRY].filename;
  }

  /** A copy on the same entry, which moves independently. */
  override clone(): this {
    inherited = this.#listing;
    try {
      return this[PASS_CLASSES_TO](Object.assign(instantiate<this>(this.constructor), this));
    } finally {
      inherited = undefined;
    }
  }

  [Symbol.iterator](): IteratorObject<V, undefined> {
    return this.values();
  }

  /** The entries. */
  values(): IteratorObject<V, undefined> {
    return valuesOf(this[CURSOR]());
  }

  /** Their keys. */
  keys(): IteratorObject<K, undefined> {
    return keysOf(this[CURSOR]());
  }

  /** Pairs of key and entry. */
  entries(): IteratorObject<[K, V], undefined> {
    return entriesOf(this[CURSOR]());
  }

  /** @internal */
  get [STATE](): Listing {
    return this.#listing;
  }

  /** @internal */
  get [CONTENTS](): string {
    return this[ENTRY].pathname;
  }

  /** @internal */
  override get [ENTRY](): Entry {
    return this.#listing.entry();
  }

  /** @internal */
  [CURSOR](): Cursor<V, K> {
    return new DirectoryLoop(this);
  }
}

/** What a loop over a `DirectoryIterator` gives: a copy of the iterator, standing on one entry. */
export interface DirectoryEntry extends DirectoryIterator<DirectoryEntry> {
  current(): DirectoryEntry;
}
