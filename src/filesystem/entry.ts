import { node, probe } from './node.js';
import { fromSystemPath, toSystemPath } from './raw-names.js';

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
  /** In a walk, the way from its root to the folder, with a final separator; empty at the root. */
  subPrefix?: string;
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

/** The type of what is at a path, if anything is. A link at its end is not followed. */
export function typeAt(path: string): FileType | undefined {
  return probe((fs) => typeOf(fs.lstatSync(toSystemPath(path))));
}

/** The absolute path with links resolved. It throws Node's own errors. */
export function readRealPath(path: string): string {
  return fromSystemPath(node('fs').realpathSync.native(toSystemPath(path), 'buffer'));
}

/** What a link points at. It throws Node's own errors. */
export function readLink(path: string): string {
  return fromSystemPath(node('fs').readlinkSync(toSystemPath(path), 'buffer'));
}

/** The absolute path with links resolved, if there is such a file. */
export function realPath(path: string): string | undefined {
  return probe(() => readRealPath(path));
}

/** What a folder holds, in the system's order. Names are read as text, unless that loses bytes. */
export function readNames(folder: string): (Typed & { name: string })[] {
  const fs = node('fs');
  const path = toSystemPath(folder || '.');
  try {
    const items = fs.readdirSync(path, { withFileTypes: true });
    if (!items.some(({ name }) => name.includes('\ufffd'))) return items;
  } catch (error) {
    // Where a listing has no types, Node looks each name up, and misses one that it has garbled.
    if ((error as NodeJS.ErrnoException).syscall !== 'lstat') throw error;
  }
  return fs
    .readdirSync(path, { withFileTypes: true, encoding: 'buffer' })
    .map((item) =>
      Object.assign<Typed, { name: string }>(item, { name: fromSystemPath(item.name) }),
    );
}

/** A folder's entries with `.` and `..`, sorted by name. No descriptor stays open. */
export function list(path: string, prefix: string): Entry[] {
  const items = readNames(path);
  const entries: Entry[] = [
    { path, filename: '.', pathname: `${prefix}.`, type: 'dir', subPrefix: '' },
    { path, filename: '..', pathname: `${prefix}..`, type: 'dir', subPrefix: '' },
  ];
  let previous = '..';
  let isSorted = true;
  // Indexes, because a walk is often over before the engine has optimized an iterator away.
  for (let i = 0; i < items.length; i++) {
    const filename = items[i].name;
    const type = typeOf(items[i]);
    entries.push({ path, filename, pathname: prefix + filename, type, subPrefix: '' });
    isSorted &&= previous < filename;
    previous = filename;
  }
  // Most systems list in this order already.
  return isSorted ? entries : entries.sort((a, b) => (a.filename < b.filename ? -1 : 1));
}
