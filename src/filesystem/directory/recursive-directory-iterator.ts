import { spawn } from '../../core/instantiate.js';
import type { RecursiveIterator } from '../../core/interfaces.js';
import { STATE } from '../../core/state.js';
import { checkScalar } from '../arguments.js';
import { isDotName, realPath, typeAt } from '../entry.js';
import { ENTRY } from '../file/abstract-file-info.js';
import { PASS_CLASSES_TO } from '../file/spl-file-object.js';
import { isSeparator } from '../paths.js';
import { FilesystemIterator, type CurrentFor } from './filesystem-iterator.js';
import type { Listing } from './listing.js';

/**
 * A folder as a tree, to walk with a `RecursiveIteratorIterator`. As in PHP, it gives `.` and `..`
 * unless you pass `SKIP_DOTS`. With `FOLLOW_SYMLINKS`, a link that leads back up is a leaf.
 * Each entry keeps its own `getSubPath()` and `getSubPathname()`.
 *
 * @example
 * ```ts
 * new SplFileObject('a.txt', 'w').close();
 * const tree = new RecursiveDirectoryIterator('.', FilesystemIterator.SKIP_DOTS);
 * [...new RecursiveIteratorIterator(tree)].map((file) => file.getFilename()); // => ['a.txt']
 * ```
 */
export class RecursiveDirectoryIterator<F extends number = 0>
  extends FilesystemIterator<F>
  implements RecursiveIterator<CurrentFor<F>, string>
{
  constructor(directory: string, flags?: F);
  constructor(directory: string, flags: number);
  constructor(directory: string, flags = 0) {
    super(directory, flags);
  }

  /** Whether the entry is a folder to enter. `allowLinks` acts as `FOLLOW_SYMLINKS` for this call. */
  hasChildren(allowLinks = false): boolean {
    checkScalar('allowLinks', 'a boolean', allowLinks);
    const listing = this[STATE];
    const entry = listing.entry();
    const { filename, pathname } = entry;
    // A glob does not learn the type of a name that is spelled out.
    const type = entry.type ?? typeAt(pathname);
    if (type !== 'link') return type === 'dir' && !isDotName(filename);
    if (!allowLinks && !(listing.flags & FilesystemIterator.FOLLOW_SYMLINKS)) return false;
    return super.isDir() && !pointsToAncestor(pathname, listing);
  }

  /**
   * An iterator of this class over the entry.
   *
   * @throws UnexpectedValueException if it cannot be read, or has vanished.
   */
  getChildren(): this {
    const listing = this[STATE];
    const children = this[PASS_CLASSES_TO](spawn(this, this[ENTRY].pathname, listing.flags));
    children[STATE].placeUnder(listing);
    return children;
  }
}

/** Whether a link points at a folder that the walk is in, or at an ancestor of one. */
function pointsToAncestor(link: string, from: Listing | undefined): boolean {
  const real = (path: string) => realPath(path) ?? path;
  const target = real(link);
  for (; from; from = from.parent) {
    const folder = real(from.folder || from.entry().path || '.');
    const isAtBoundary = isSeparator(folder[target.length] ?? '/') || isSeparator(target.at(-1));
    if (folder.startsWith(target) && isAtBoundary) return true;
  }
  return false;
}
