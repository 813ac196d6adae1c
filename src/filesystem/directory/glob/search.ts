import { typeAt, type Entry, type FileType } from '../../entry.js';
import { basename, driveLength, lastSeparator, trimSeparators } from '../../paths.js';
import { candidates, isAboveRoots } from './candidates.js';
import { groupByBase, type Group } from './groups.js';
import { Ignore } from './ignore.js';
import { Matcher, type Progress } from './matcher.js';
import type { GlobSettings } from './options.js';

/** A folder that is yet to be searched. */
interface Folder {
  /** Its path with a final slash, or nothing for the working folder. */
  prefix: string;
  depth: number;
  progress: Progress;
  /** The progress of the `ignore` patterns, if there are any. */
  ignored: Progress | undefined;
}

/** The paths that match any of some globs, sorted. A folder that cannot be read has no matches. */
export function search(patterns: string[], settings: GlobSettings): Entry[] {
  const ignore = settings.ignore.length
    ? new Ignore(settings.ignore, settings.caseSensitive)
    : undefined;
  const matches: Entry[] = [];
  for (const group of groupByBase(patterns)) searchGroup(group, settings, ignore, matches);
  return matches
    .sort((a, b) => (a.pathname < b.pathname ? -1 : 1))
    .filter((entry, i) => i === 0 || entry.pathname !== matches[i - 1].pathname);
}

function searchGroup(
  group: Group,
  settings: GlobSettings,
  ignore: Ignore | undefined,
  matches: Entry[],
): void {
  const matcher = new Matcher(group.patterns, settings);
  const ignoredAtStart = group.isAbsolute ? ignore?.start : ignore?.inWorkingFolder();
  const folders: Folder[] = [
    { prefix: '', depth: 0, progress: matcher.start, ignored: ignoredAtStart },
  ];

  for (let folder; (folder = folders.pop());) {
    const { prefix, progress, ignored } = folder;
    const path = trimSeparators(prefix);
    const depth = folder.depth + 1;
    const spelled = matcher.plainNames(progress);
    for (const { name, type } of candidates(prefix, spelled, settings.caseSensitive)) {
      const after = matcher.afterName(progress, name);
      const mayBeFolder = !type || type === 'dir' || type === 'link';
      if (!after.isMatch && !(mayBeFolder && after.states.length > 0)) continue;
      if (ignored && ignore?.covers(ignored, prefix, name, type)) continue;

      const pathname = prefix + name;
      if (after.isMatch) {
        if (type) matches.push({ path, filename: name, pathname, type });
        // With a separator at its end, a path exists only if it is a folder.
        else if (typeAt(pathname)) matches.push(entryAt(trimSeparators(pathname)));
      }

      if (!mayBeFolder) continue;
      const inside = matcher.afterSeparator(after, type === 'link');
      if (inside.states.length === 0 || !canEnter(pathname, type)) continue;
      let ignoredInside = ignored && ignore?.inside(ignored, prefix, name);
      if (ignoredInside && startsIgnoring(group, depth, pathname, name)) {
        ignoredInside = ignore?.restart(ignoredInside);
      }
      folders.push({ prefix: `${pathname}/`, depth, progress: inside, ignored: ignoredInside });
    }
  }
}

function canEnter(path: string, type: FileType | undefined): boolean {
  return !!type || !path || isAboveRoots(`${path}/`) || !!typeAt(`${path}/`);
}

/** Whether relative `ignore` patterns start in a folder, because the glob has left the working one. */
function startsIgnoring(group: Group, depth: number, path: string, name: string): boolean {
  if (depth <= group.depth) return depth === group.depth && group.isElsewhere;
  return name === '..' || path.length === driveLength(path);
}

function entryAt(pathname: string): Entry {
  const path = trimSeparators(pathname.slice(0, lastSeparator(pathname) + 1));
  return { path, filename: basename(pathname), pathname, type: undefined };
}
