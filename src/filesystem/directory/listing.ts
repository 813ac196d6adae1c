import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import { isDotName, list, type Entry } from '../entry.js';
import { attempt, isWindows } from '../node.js';
import { checkRawPath, prefixOf, trimSeparators } from '../paths.js';

export const SKIP_DOTS = 4096;
export const UNIX_PATHS = 8192;

/** A list of entries, and a position in it. */
export class Listing {
  /** The number of steps from the first entry. */
  position = 0;
  /** Set to spare the next `rewind` from reading what has only just been read. */
  isFresh = false;
  /** The listing of the folder that a recursive walk came from, and the path from its root. */
  parent: Listing | undefined;
  subPath = '';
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

  /** @throws UnexpectedValueException if the folder cannot be read. */
  static ofFolder(path: string, flags: number): Listing {
    return new Listing(trimSeparators(checkRawPath(path)), flags, readFolder);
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
    return this.#current ?? { path: this.folder, filename: '', pathname: '', type: undefined };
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
    const copy = new Listing(this.folder, this.flags, this.read, this.#entries);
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
  }
}

function readFolder({ folder, separator }: Listing): Entry[] {
  const read = () => list(folder, prefixOf(folder, separator));
  return attempt(`Failed to open directory ${folder}`, read, UnexpectedValueException);
}
