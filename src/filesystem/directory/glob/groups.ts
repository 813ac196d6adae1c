import { driveLength } from '../../paths.js';
import { findAlternatives } from './compile.js';
import { literalOf, tokenize } from './tokens.js';

/** Patterns whose wildcards begin in the same folder, so that one walk serves them all. */
export interface Group {
  /** The tokens of each. */
  patterns: string[][];
  /** The number of slashes in the path of that folder. */
  depth: number;
  isAbsolute: boolean;
  /** Whether that path is absolute, or goes up. */
  isElsewhere: boolean;
}

export function groupByBase(patterns: string[]): Iterable<Group> {
  const groups = new Map<string, Group>();
  for (const tokens of patterns.map(tokenize)) {
    const start = plainStart(tokens);
    const base = start.slice(0, start.lastIndexOf('/') + 1).join('');
    // A plain path stays alone: it is looked up, which works even where no listing is allowed.
    const key = start.length === tokens.length ? `${start.join('')}\0` : base;
    const group = groups.get(key) ?? groupAt(base);
    group.patterns.push(tokens);
    groups.set(key, group);
  }
  return groups.values();
}

function groupAt(base: string): Group {
  const names = base.split('/');
  const isAbsolute = base[0] === '/' || driveLength(base) > 0;
  const isElsewhere = isAbsolute || names.includes('..');
  return { patterns: [], depth: names.length - 1, isAbsolute, isElsewhere };
}

/** The characters before the first wildcard, set or alternative. */
function plainStart(tokens: string[]): string[] {
  const structural = findAlternatives(tokens);
  const chars: string[] = [];
  for (const token of tokens) {
    const char = literalOf(token);
    if (char === undefined || structural.has(chars.length)) break;
    chars.push(char);
  }
  return chars;
}
