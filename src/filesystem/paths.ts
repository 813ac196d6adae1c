import { checkString } from '../core/values/checks.js';
import { ValueError } from '../exceptions/value-error.js';
import { isWindows } from './node.js';
import { hasRawBytes } from './raw-names.js';

/** `C:`, or a volume in the long form: `\\?\C:`, `\\.\C:` or `\\?\Volume{…}`. */
const DRIVE = /^(?:[a-z]:|[\\/]{2}[?.][\\/](?:[a-z]:|volume\{[\da-f-]+\}))/i;

/** Whether a character separates the parts of a path here. */
export function isSeparator(char: string | undefined): boolean {
  return char === '/' || (char === '\\' && isWindows());
}

/** The index of the last separator, or -1. */
export function lastSeparator(path: string): number {
  return Math.max(path.lastIndexOf('/'), isWindows() ? path.lastIndexOf('\\') : -1);
}

/** The length of a leading drive, or 0. */
export function driveLength(path: string): number {
  return isWindows() ? (DRIVE.exec(path)?.[0].length ?? 0) : 0;
}

/** Drops separators from the end, but not the one that is a root. */
export function trimSeparators(path: string): string {
  let end = path.length;
  while (isSeparator(path[end - 1]) && end > driveLength(path) + 1) end--;
  return end < path.length ? path.slice(0, end) : path;
}

/** PHP's `basename`. */
export function basename(path: string, suffix = ''): string {
  const name = path.slice(Math.max(lastSeparator(path) + 1, driveLength(path)));
  return suffix && name !== suffix && name.endsWith(suffix) ? name.slice(0, -suffix.length) : name;
}

/** PHP's `dirname`. */
export function dirname(path: string): string {
  const end = Math.max(lastSeparator(path) + 1, driveLength(path));
  return trimSeparators(path.slice(0, end)) || '.';
}

/** What to put in front of a name to place it in a folder. */
export function prefixOf(folder: string, separator: string): string {
  // A bare `C:` is the working folder of that drive, which a separator would turn into its root.
  const isBareDrive = folder.length === driveLength(folder) && !isSeparator(folder[0]);
  const isComplete = isSeparator(folder.at(-1)) || isBareDrive;
  return isComplete ? folder : folder + separator;
}

/**
 * Checks a path that goes to `node:fs` as it is.
 *
 * @throws ValueError as {@link checkRawPath} does, and if it is not UTF-8: Node would use another.
 */
export function checkPath(path: string): string {
  if (!hasRawBytes(checkRawPath(path))) return path;
  throw new ValueError(
    `Path ${JSON.stringify(path)} is not UTF-8; rename the file, or open it with SplFileObject`,
  );
}

/**
 * Checks a path that goes through `toSystemPath`.
 *
 * @throws ValueError if it is empty or holds a NUL, which no system accepts.
 */
export function checkRawPath(path: string): string {
  if (!checkNoNul(path)) throw new ValueError('Path must not be empty');
  return path;
}

/** Checks a path that may be empty. @throws ValueError if it holds a NUL. */
export function checkNoNul(path: string): string {
  if (!checkString('Path', path).includes('\0')) return path;
  throw new ValueError(`Path must not contain any null bytes, got ${JSON.stringify(path)}`);
}
