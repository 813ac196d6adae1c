import type { Stats } from 'node:fs';
import { CONTENTS, showContents } from '../../core/container/contents.js';
import { INSPECT } from '../../core/container/print.js';
import { checkString } from '../../core/values/checks.js';
import { LogicException } from '../../exceptions/logic-exception.js';
import {
  isDotName,
  readLink,
  realPath,
  typeAt,
  typeOf,
  type Entry,
  type FileType,
} from '../entry.js';
import { attempt, probe } from '../node.js';
import { basename, checkNoNul, lastSeparator, trimSeparators } from '../paths.js';
import { toSystemPath } from '../raw-names.js';

/** Gives, or changes, the entry that a file info describes. */
export const ENTRY: unique symbol = Symbol();

/** What test tools compare: the path. */
type Shown = AbstractFileInfo & { [CONTENTS]?: string };

/**
 * The part of `SplFileInfo` that describes a path. The methods that ask the system about the file
 * throw a `RuntimeException` if it cannot be reached, except those that begin with `is`.
 */
export abstract class AbstractFileInfo {
  readonly #given: string;
  #entry: Entry | undefined;

  /** @throws ValueError if the path holds a NUL. */
  constructor(filename: string) {
    this.#given = checkNoNul(filename);
    // A walk makes one of these for each entry, and a plain property is far cheaper than a getter.
    // Only a class whose path changes, as a directory iterator's does, has the getter.
    if (CONTENTS in (this as object)) showContents(this);
    else (this as Shown)[CONTENTS] = trimSeparators(filename);
  }

  /** The whole path, without a separator at its end. */
  getPathname(): string {
    return this[ENTRY].pathname;
  }

  /** The folder part of the path. */
  getPath(): string {
    return this[ENTRY].path;
  }

  /** The path without its folder. As in PHP, that of `/a` is `/a`; `getBasename()` gives `a`. */
  getFilename(): string {
    return this[ENTRY].filename;
  }

  /** The last part of the path, without `suffix` if it ends in that. */
  getBasename(suffix = ''): string {
    return basename(this[ENTRY].filename, checkString('Suffix', suffix));
  }

  /** What follows the last dot in the name. */
  getExtension(): string {
    const name = basename(this[ENTRY].filename);
    return name.includes('.') ? name.slice(name.lastIndexOf('.') + 1) : '';
  }

  /**
   * The path from the root of the walk that found this entry to its folder.
   *
   * @throws LogicException if it does not come from a directory iterator.
   */
  getSubPath(): string {
    return this.#subPrefix().slice(0, -1);
  }

  /**
   * The path from the root of the walk that found this entry to the entry itself.
   *
   * @throws LogicException if it does not come from a directory iterator.
   */
  getSubPathname(): string {
    return this.#subPrefix() + this[ENTRY].filename;
  }

  /** Whether the last part of the path is `.` or `..`. */
  isDot(): boolean {
    return isDotName(basename(this[ENTRY].filename));
  }

  /** The absolute path with links resolved, or `undefined` if there is no such file. */
  getRealPath(): string | undefined {
    return realPath(this[ENTRY].pathname || '.');
  }

  /** Where a link points. */
  getLinkTarget(): string {
    const { pathname } = this[ENTRY];
    return attempt(`Unable to read link ${pathname}`, () => readLink(pathname));
  }

  /** The type of the entry itself: a link is `'link'`, whatever it points to. */
  getType(): FileType {
    const { pathname, type } = this[ENTRY];
    return (
      type ??
      typeOf(attempt(`lstat failed for ${pathname}`, (fs) => fs.lstatSync(toSystemPath(pathname))))
    );
  }

  /** The size in bytes. */
  getSize(): number {
    return this.#stat().size;
  }

  /** The mode: the permission bits and the type bits. */
  getPerms(): number {
    return this.#stat().mode;
  }

  /** The inode number. */
  getInode(): number {
    return this.#stat().ino;
  }

  /** The owner's user id. */
  getOwner(): number {
    return this.#stat().uid;
  }

  /** The group id. */
  getGroup(): number {
    return this.#stat().gid;
  }

  /** When it was last read, in seconds since 1970. */
  getATime(): number {
    return toSeconds(this.#stat().atimeMs);
  }

  /** When its content last changed, in seconds since 1970. */
  getMTime(): number {
    return toSeconds(this.#stat().mtimeMs);
  }

  /** When its inode last changed, in seconds since 1970. */
  getCTime(): number {
    return toSeconds(this.#stat().ctimeMs);
  }

  /** Whether it is a regular file, or a link to one. */
  isFile(): boolean {
    return this.#targetType() === 'file';
  }

  /** Whether it is a folder, or a link to one. */
  isDir(): boolean {
    return this.#targetType() === 'dir';
  }

  /** Whether it is a symbolic link. */
  isLink(): boolean {
    const { pathname, type } = this[ENTRY];
    return (type ?? typeAt(pathname)) === 'link';
  }

  /** Whether this process may read it. */
  isReadable(): boolean {
    return this.#allows('R_OK');
  }

  /** Whether this process may write to it. */
  isWritable(): boolean {
    return this.#allows('W_OK');
  }

  /** Whether this process may run it. */
  isExecutable(): boolean {
    return this.#allows('X_OK');
  }

  /** The whole path. */
  toString(): string {
    return this[ENTRY].pathname;
  }

  /** The whole path. */
  toJSON(): string {
    return this[ENTRY].pathname;
  }

  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** @internal */
  get [ENTRY](): Entry {
    return (this.#entry ??= parse(this.#given));
  }

  /** @internal */
  set [ENTRY](entry: Entry) {
    this.#entry = entry;
    (this as Shown)[CONTENTS] = entry.pathname;
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name}(${JSON.stringify(this[ENTRY].pathname)})`;
  }

  #subPrefix(): string {
    const { subPrefix, pathname } = this[ENTRY];
    if (subPrefix !== undefined) return subPrefix;
    throw new LogicException(
      `${JSON.stringify(pathname)} has no sub-path, since no walk found it: ` +
        'ask an entry of a RecursiveDirectoryIterator, or use getPathname()',
    );
  }

  #stat(): Stats {
    const { pathname } = this[ENTRY];
    return attempt(`stat failed for ${pathname}`, (fs) => fs.statSync(toSystemPath(pathname)));
  }

  #targetType(): FileType | undefined {
    const { pathname, type } = this[ENTRY];
    return type && type !== 'link'
      ? type
      : probe((fs) => typeOf(fs.statSync(toSystemPath(pathname))));
  }

  #allows(access: 'R_OK' | 'W_OK' | 'X_OK'): boolean {
    const path = toSystemPath(this[ENTRY].pathname);
    const isAllowed = probe((fs) => {
      fs.accessSync(path, fs.constants[access]);
      return true;
    });
    return isAllowed ?? false;
  }
}

/** PHP gives times in whole seconds. */
export function toSeconds(milliseconds: number): number {
  return Math.floor(milliseconds / 1000);
}

function parse(given: string): Entry {
  const pathname = trimSeparators(given);
  const cut = lastSeparator(pathname);
  return {
    path: cut > 0 ? pathname.slice(0, cut) : '',
    filename: cut > 0 ? pathname.slice(cut + 1) : pathname,
    pathname,
    type: undefined,
  };
}
