import { list, typeOf, type Entry, type FileType } from '../../entry.js';
import { probe } from '../../node.js';
import { basename, lastSeparator, trimSeparators } from '../../paths.js';
import { Matcher, type Progress } from './matcher.js';

/** The paths that match a glob, sorted. A folder that cannot be read has no matches. */
export function search(pattern: string): Entry[] {
  const matcher = new Matcher(pattern);
  const matches = new Map<string, Entry>();
  const folders: [prefix: string, progress: Progress][] = [['', matcher.start]];

  for (let folder; (folder = folders.pop());) {
    const [prefix, progress] = folder;
    for (const { filename, type } of candidates(prefix, matcher.plainNames(progress))) {
      const path = prefix + filename;
      const after = matcher.afterName(progress, filename);
      if (!after.length) continue;

      // With a separator at its end, a path exists only if it is a folder.
      if (matcher.isMatch(after) && (type || typeAt(path))) {
        matches.set(trimSeparators(path), entryAt(trimSeparators(path), type));
      }
      const inside = matcher.afterSeparator(after, type === 'link');
      const mayBeFolder = type
        ? type === 'dir' || type === 'link'
        : !path || typeAt(`${path}/`) || isShare(path);
      if (inside.length && mayBeFolder) folders.push([`${path}/`, inside]);
    }
  }
  return [...matches.values()].sort((a, b) => (a.pathname < b.pathname ? -1 : 1));
}

/** The names to try in a folder: those that the pattern spells out, or else all that are there. */
function candidates(
  prefix: string,
  names: string[] | undefined,
): Pick<Entry, 'filename' | 'type'>[] {
  if (names) return names.map((filename) => ({ filename, type: undefined }));
  return [{ filename: '', type: undefined }, ...(probe(() => list(prefix, prefix)) ?? [])];
}

function typeAt(path: string): FileType | undefined {
  return probe((fs) => typeOf(fs.lstatSync(path)));
}

/** The server of a Windows share, `//server`, is no folder, though there are folders in it. */
function isShare(path: string): boolean {
  return path.startsWith('//') && lastSeparator(path) === 1;
}

function entryAt(pathname: string, type: FileType | undefined): Entry {
  const path = trimSeparators(pathname.slice(0, lastSeparator(pathname) + 1));
  return { path, filename: basename(pathname), pathname, type };
}
