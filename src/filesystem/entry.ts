import { node } from './node.js';

/** What `getType()` gives. */
export type FileType = 'file' | 'dir' | 'link' | 'fifo' | 'char' | 'block' | 'socket' | 'unknown';

/** A name in a folder. */
export interface Entry {
  /** The folder. */
  path: string;
  filename: string;
  pathname: string;
  /** The type, where a listing has told it, which saves a `stat`. */
  type: FileType | undefined;
}

/** The tests that Node's `Stats` and `Dirent` have in common. */
type Typed = Record<
  `is${'File' | 'Directory' | 'SymbolicLink' | 'FIFO' | 'CharacterDevice' | 'BlockDevice' | 'Socket'}`,
  () => boolean
>;

export function typeOf(item: Typed): FileType {
  if (item.isFile()) return 'file';
  if (item.isDirectory()) return 'dir';
  if (item.isSymbolicLink()) return 'link';
  if (item.isFIFO()) return 'fifo';
  if (item.isCharacterDevice()) return 'char';
  if (item.isBlockDevice()) return 'block';
  return item.isSocket() ? 'socket' : 'unknown';
}

export function isDotName(name: string): boolean {
  return name === '.' || name === '..';
}

/** A folder's entries with `.` and `..`, sorted by name. No descriptor stays open. */
export function list(path: string, prefix: string): Entry[] {
  const entryOf = (filename: string, type: FileType): Entry => ({
    path,
    filename,
    pathname: prefix + filename,
    type,
  });
  const entries = [entryOf('.', 'dir'), entryOf('..', 'dir')];
  let previous = '..';
  let isSorted = true;
  for (const item of node('fs').readdirSync(path || '.', { withFileTypes: true })) {
    entries.push(entryOf(item.name, typeOf(item)));
    isSorted &&= previous < item.name;
    previous = item.name;
  }
  // Most systems list in this order already.
  return isSorted ? entries : entries.sort((a, b) => (a.filename < b.filename ? -1 : 1));
}
