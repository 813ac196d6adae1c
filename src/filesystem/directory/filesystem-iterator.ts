import { STATE } from '../../core/state.js';
import { checkFlags } from '../../core/values/checks.js';
import { ENTRY } from '../file/abstract-file-info.js';
import { SplFileInfo } from '../file/spl-file-object.js';
import { DirectoryIterator } from './directory-iterator.js';
import { Listing } from './listing.js';

/** `CURRENT_AS_PATHNAME`, with every choice of the other flags added. */
// prettier-ignore
type AsPathname =
  | 32 | 48 | 288 | 304 | 4128 | 4144 | 4384 | 4400
  | 8224 | 8240 | 8480 | 8496 | 12320 | 12336 | 12576 | 12592
  | 16416 | 16432 | 16672 | 16688 | 20512 | 20528 | 20768 | 20784
  | 24608 | 24624 | 24864 | 24880 | 28704 | 28720 | 28960 | 28976;

/** The same choices without it. */
// prettier-ignore
type AsFileInfo =
  | 0 | 16 | 256 | 272 | 4096 | 4112 | 4352 | 4368
  | 8192 | 8208 | 8448 | 8464 | 12288 | 12304 | 12544 | 12560
  | 16384 | 16400 | 16640 | 16656 | 20480 | 20496 | 20736 | 20752
  | 24576 | 24592 | 24832 | 24848 | 28672 | 28688 | 28928 | 28944;

/**
 * An entry under flags that TypeScript cannot work out, as it sees `A | B` as any number. It has the
 * methods of a file info, and `typeof` can still find it a string. Without `charAt`, TypeScript
 * would merge the two halves wherever it joins types, as in `[...a, ...b]`.
 */
type AnyEntry = (SplFileInfo & { charAt?: never }) | (string & SplFileInfo);

// Testing `number extends F` would be shorter, but then an iterator with joined flags could not be
// passed where a plain `FilesystemIterator` is wanted.
/** What `current()` gives under flags `F`. */
export type CurrentFor<F> = F extends AsPathname
  ? string
  : F extends AsFileInfo
    ? SplFileInfo
    : AnyEntry;

const KNOWN_FLAGS = 16 | 32 | 256 | 4096 | 8192 | 16384;

/**
 * Goes through a folder's entries in order of name. By default it skips `.` and `..`, and gives an
 * `SplFileInfo` for each, keyed by its path.
 *
 * @example
 * ```ts
 * new SplFileObject('a.txt', 'w').close();
 * const names = new FilesystemIterator('.', FilesystemIterator.SKIP_DOTS | FilesystemIterator.KEY_AS_FILENAME);
 * [...names.keys()]; // => ['a.txt']
 * ```
 */
export class FilesystemIterator<F extends number = 4096> extends DirectoryIterator<
  CurrentFor<F>,
  string
> {
  /** The bits that choose what `current()` gives. */
  static readonly CURRENT_MODE_MASK = 240;
  /** `current()` gives an `SplFileInfo`. */
  static readonly CURRENT_AS_FILEINFO = 0;
  /** `current()` gives the iterator. */
  static readonly CURRENT_AS_SELF = 16;
  /** `current()` gives the path. */
  static readonly CURRENT_AS_PATHNAME = 32;
  /** The bits that choose what `key()` gives. */
  static readonly KEY_MODE_MASK = 3840;
  /** `key()` gives the path. */
  static readonly KEY_AS_PATHNAME = 0;
  /** `key()` gives the name. */
  static readonly KEY_AS_FILENAME = 256;
  /** `KEY_AS_FILENAME` with `CURRENT_AS_FILEINFO`. */
  static readonly NEW_CURRENT_AND_KEY = 256;
  /** The bits of the remaining flags. */
  static readonly OTHER_MODE_MASK = 28672;
  /** Leave out `.` and `..`. */
  static readonly SKIP_DOTS = 4096;
  /** Join paths with `/`, even on Windows. */
  static readonly UNIX_PATHS = 8192;
  /** A recursive walk enters links to folders. */
  static readonly FOLLOW_SYMLINKS = 16384;

  /** @throws UnexpectedValueException if the folder cannot be read. */
  constructor(directory: string, flags?: F);
  constructor(directory: string, flags: number);
  /** @internal */
  constructor(directory: string, flags: number, open: typeof Listing.ofFolder);
  constructor(
    directory: string,
    flags: number = FilesystemIterator.SKIP_DOTS,
    open = Listing.ofFolder,
  ) {
    super(directory, (path) => open(path, checkFlags(flags, KNOWN_FLAGS)));
  }

  /** The path, the file info or the iterator, as the flags say. */
  override current(): CurrentFor<F>;
  override current(): unknown {
    const listing = this[STATE];
    if (listing.flags & FilesystemIterator.CURRENT_AS_PATHNAME) {
      return listing.valid() ? listing.entry().pathname : undefined;
    }
    if (listing.flags & FilesystemIterator.CURRENT_AS_SELF) return this;
    return listing.valid() ? SplFileInfo.prototype.getFileInfo.call(this) : undefined;
  }

  /** The path or the name, as the flags say. */
  override key(): string {
    const { filename, pathname } = this[ENTRY];
    return this[STATE].flags & FilesystemIterator.KEY_AS_FILENAME ? filename : pathname;
  }

  /** The flags in force. */
  getFlags(): number {
    return this[STATE].flags;
  }

  /** @throws ValueError for an unknown flag. */
  setFlags(flags: number): void {
    this[STATE].flags = checkFlags(flags, KNOWN_FLAGS);
  }
}
