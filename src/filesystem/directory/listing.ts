import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import { isDotName, list, type Entry } from '../entry.js';
import { attempt, isWindows } from '../node.js';
import { checkRawPath, prefixOf, trimSeparators } from '../paths.js';
import { checkPatterns, globSettings, type GlobOptions } from './glob/options.js';
import { search } from './glob/search.js';

export const SKIP_DOTS = 4096;
export const UNIX_PATHS = 8192;

/** A list of entries, and a position in it. */
export class Listing {
  /** The number of steps from the first entry. */
  position = 0;
  /** Set to spare the next `rewind` from reading what has only just been read. */
  isFresh = false;
  /** The listing of the folder that a recursive walk came from. */
  parent: Listing | undefined;
  /** The way from the root of that walk, with a final separator. */
  subPrefix = '';
  #entries: Entry[];
  #index = 0;
  /** The entry at that index. A walk asks for it several times a step. */
  #current: Entry | undefined;

  /** @param read Gives the entries anew. */
  constructor(
    readonly folder: string,
    public flags: number,
    readonly read: (listing: Listing) => Entry[],
    entries?: Entry[],
  ) {
    this.#entries = entries ?? read(this);
    this.#moveTo(0);
  }

  /**
   * A folder's entries or, after `glob://`, a pattern's matches.
   *
   * @throws UnexpectedValueException if the folder cannot be read.
   */
  static ofFolder(path: string, flags: number): Listing {
    if (checkRawPath(path).startsWith('glob://')) return Listing.ofGlob(path, flags);
    return new Listing(trimSeparators(path), flags, readFolder);
  }

  /** The matches of patterns. As in PHP, the search is made once. */
  static ofGlob(
    pattern: string | readonly string[],
    flags: number,
    options: GlobOptions = {},
  ): Listing {
    const matches = search(checkPatterns('Pattern', pattern), globSettings(options));
    return new Listing('', flags, () => matches);
  }

  /** The separator to put between a folder and a name. */
  get separator(): string {
    return isWindows() && !(this.flags & UNIX_PATHS) ? '\\' : '/';
  }

  count(): number {
    const entries = this.#entries;
    if (!(this.flags & SKIP_DOTS)) return entries.length;
    return entries.filter((entry) => !isDotName(entry.filename)).length;
  }

  /** The current entry, which past the end has no name. */
  entry(): Entry {
    if (this.#current) return this.#current;
    const { folder, subPrefix } = this;
    return { path: folder, filename: '', pathname: '', type: undefined, subPrefix };
  }

  /** Makes this listing, which has just been read, the level of a walk below `parent`'s entry. */
  placeUnder(parent: Listing): void {
    this.parent = parent;
    this.subPrefix = parent.subPrefix + parent.entry().filename + parent.separator;
    this.isFresh = true;
    if (this.#current) this.#current.subPrefix = this.subPrefix;
  }

  rewind(): void {
    if (!this.isFresh) this.#entries = this.read(this);
    this.isFresh = false;
    this.position = 0;
    this.#moveTo(0);
  }

  valid(): boolean {
    return this.#current !== undefined;
  }

  next(): void {
    this.position++;
    this.#moveTo(this.#index + 1);
  }

  copy(): Listing {
    const copy = new Listing(this.folder, this.flags, this.read, []);
    copy.#entries = this.#entries;
    copy.#index = this.#index;
    copy.#current = this.#current;
    return Object.assign(copy, this);
  }

  #moveTo(index: number): void {
    const entries = this.#entries;
    if (this.flags & SKIP_DOTS) {
      while (index < entries.length && isDotName(entries[index].filename)) index++;
    }
    this.#index = index;
    this.#current = index < entries.length ? entries[index] : undefined;
    // The entry carries its place, so that it still knows it when the walk has moved on.
    if (this.#current) this.#current.subPrefix = this.subPrefix;
  }
}

function readFolder({ folder, separator }: Listing): Entry[] {
  const read = () => list(folder, prefixOf(folder, separator));
  return attempt(`Failed to open directory ${folder}`, read, UnexpectedValueException);
}
