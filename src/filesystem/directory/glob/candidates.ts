import { readNames, typeOf, type FileType } from '../../entry.js';
import { isWindows, probe } from '../../node.js';
import { fold } from './compile.js';

/** A name to try in a folder. Only a listing tells its type, and so that it exists. */
export interface Candidate {
  name: string;
  type: FileType | undefined;
}

/** Every folder answers to these, though no listing has them. */
const UNLISTED: Candidate[] = [
  { name: '', type: undefined },
  { name: '.', type: 'dir' },
  { name: '..', type: 'dir' },
];

/** The names to try in a folder: those that the pattern spells out, or else all that are there. */
export function candidates(
  prefix: string,
  spelled: string[] | undefined,
  caseSensitive: boolean,
): Candidate[] {
  if (!spelled) return listed(prefix);
  const isExact = caseSensitive || isAboveRoots(prefix) || !spelled.some(hasCase);
  if (isExact) return spelled.map(untyped);

  // A drive, or a name in a folder that may be entered but not read, is found only as it is spelled.
  const found = listed(prefix);
  const folded = new Set(found.map(({ name }) => fold(name)));
  return found.concat(spelled.filter((name) => !folded.has(fold(name))).map(untyped));
}

/** The `//server/`, `//?/` or `//?/UNC/server/` of Windows is no folder, yet has folders in it. */
export function isAboveRoots(prefix: string): boolean {
  return isWindows() && /^\/\/(?:[?.]\/UNC\/)?(?:[^/]+\/)?$/i.test(prefix);
}

function listed(prefix: string): Candidate[] {
  const items = probe(() => readNames(prefix));
  if (!items) return [untyped('')];
  return UNLISTED.concat(items.map((item) => ({ name: item.name, type: typeOf(item) })));
}

function untyped(name: string): Candidate {
  return { name, type: undefined };
}

function hasCase(name: string): boolean {
  return name.toLowerCase() !== name.toUpperCase();
}
