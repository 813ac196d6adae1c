import { checkInteger, outOfRange } from '../../core/values/checks.js';
import { LOOP, type Cursor } from '../../core/loop/cursor.js';
import type { SeekableIterator } from '../../core/interfaces.js';
import { IteratorView } from '../../core/loop/iterator-view.js';
import { instantiate } from '../../core/instantiate.js';
import { OutOfBoundsException } from '../../exceptions/out-of-bounds-exception.js';
import { ENTRY } from '../file/abstract-file-info.js';
import { DirectoryLoop } from './directory-loop.js';
import { isDotName, type Entry } from '../entry.js';
import { Listing } from './listing.js';
import { BEQUEATH, SplFileInfo } from '../file/spl-file-object.js';

/** Gives a directory iterator's listing to the library's subclasses. */
export const LISTING: unique symbol = Symbol();

/** While an iterator is being cloned, its listing, so that the clone's constructor reads nothing. */
let inherited: Listing | undefined;

/**
 * Goes through a folder's entries, `.` and `..` included, in order of name. The iterator itself
 * describes the current entry; a loop gives a separate copy for each.
 *
 * The folder is read whole, so no descriptor stays open. Rewinding reads it again.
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

  /** Whether the current entry is `.` or `..`. */
  isDot(): boolean {
    return isDotName(this[ENTRY].filename);
  }

  rewind(): void {
    this.#listing.rewind();
  }

  valid(): boolean {
    return this.#listing.valid();
  }

  /** This iterator, as in PHP. */
  current(): V {
    return this as never;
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
  clone(): this {
    inherited = this.#listing;
    try {
      return this[BEQUEATH](Object.assign(instantiate<this>(this.constructor), this));
    } finally {
      inherited = undefined;
    }
  }

  [Symbol.iterator](): IteratorObject<V, undefined> {
    return this.values();
  }

  /** The entries. */
  values(): IteratorObject<V, undefined> {
    return new IteratorView(this[LOOP]()).values();
  }

  /** Their keys. */
  keys(): IteratorObject<K, undefined> {
    return new IteratorView(this[LOOP]()).keys();
  }

  /** Pairs of key and entry. */
  entries(): IteratorObject<[K, V], undefined> {
    return new IteratorView(this[LOOP]()).entries();
  }

  /** @internal */
  get [LISTING](): Listing {
    return this.#listing;
  }

  /** @internal */
  override get [ENTRY](): Entry {
    return this.#listing.entry();
  }

  /** @internal */
  [LOOP](): Cursor<V, K> {
    return new DirectoryLoop(this);
  }
}

/** What a loop over a `DirectoryIterator` gives: a copy of the iterator, standing on one entry. */
export interface DirectoryEntry extends DirectoryIterator<DirectoryEntry> {
  current(): DirectoryEntry;
}
