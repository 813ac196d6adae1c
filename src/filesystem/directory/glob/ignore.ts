import { typeAt, type FileType } from '../../entry.js';
import { node } from '../../node.js';
import { driveLength, isSeparator } from '../../paths.js';
import { findAlternatives } from './compile.js';
import { Matcher, type Progress } from './matcher.js';
import { tokenize } from './tokens.js';

/** The `ignore` patterns. A search carries their progress down with its own. */
export class Ignore {
  readonly start: Progress;
  readonly #matcher: Matcher;

  constructor(patterns: string[], caseSensitive: boolean) {
    const options = { caseSensitive, dot: true, coversFolder: true };
    this.#matcher = new Matcher(
      patterns.map(tokenize).flatMap(alternativesOf).map(anchor),
      options,
    );
    this.start = this.#matcher.start;
  }

  /** The progress in the working folder, which absolute patterns reach by its path. */
  inWorkingFolder(): Progress {
    let progress = this.start;
    let name = '';
    let prefix = '';
    for (const char of `${node('process').cwd()}/`) {
      if (isSeparator(char)) {
        progress = this.inside(progress, prefix, name);
        prefix += `${name}/`;
        name = '';
      } else {
        name += char;
      }
    }
    return this.restart(progress);
  }

  /** Lets relative patterns start here. */
  restart(progress: Progress): Progress {
    return this.#matcher.restart(progress);
  }

  /** Whether to leave out a name in the folder `prefix`, and all that is below it. */
  covers(progress: Progress, prefix: string, name: string, type: FileType | undefined): boolean {
    if (namesSameFolder(prefix, name)) return false;
    const after = this.#afterName(progress, prefix, name);
    if (after.isMatch) return true;
    const inside = this.#matcher.withoutWildcards(this.#matcher.afterSeparator(after));
    return inside.isMatch && (type === 'dir' || typeAt(`${prefix}${name}/`) === 'dir');
  }

  /** Goes on into a folder. */
  inside(progress: Progress, prefix: string, name: string): Progress {
    if (namesSameFolder(prefix, name)) return progress;
    return this.#matcher.afterSeparator(this.#afterName(progress, prefix, name));
  }

  #afterName(progress: Progress, prefix: string, name: string): Progress {
    const isDrive = !prefix && driveLength(name) > 0;
    const from = isDrive ? this.#matcher.withoutWildcards(progress) : progress;
    return this.#matcher.afterName(from, name);
  }
}

/** `a/./b` and `a//b` are `a/b`. The slashes that begin a path do count. */
function namesSameFolder(prefix: string, name: string): boolean {
  return name === '.' || (name === '' && prefix !== '' && prefix !== '/');
}

/** A pattern that is one pair of braces is a list of patterns, each with its own slashes or none. */
function alternativesOf(tokens: string[]): string[][] {
  const structural = findAlternatives(tokens);
  const alternatives: string[][] = [[]];
  let depth = 0;
  for (const [i, token] of tokens.entries()) {
    const mark = structural.has(i) ? token : undefined;
    if (depth === 0 && (i > 0 || mark !== '{')) return [tokens];
    if (mark === '}') depth--;
    if (depth === 1 && mark === ',') alternatives.push([]);
    else if (depth > 0) alternatives[alternatives.length - 1].push(token);
    if (mark === '{') depth++;
  }
  return alternatives;
}

/** Lets a bare name match at any depth, and drops from a path the names that stay put. */
function anchor(tokens: string[]): string[] {
  if (!tokens.slice(0, -1).includes('/')) return ['**', '/', ...tokens];
  const kept: string[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const startsName = i === 0 || tokens[i - 1] === '/';
    if (startsName && tokens[i] === '.' && tokens[i + 1] === '/') i++;
    else if (!(startsName && tokens[i] === '/' && i > 1)) kept.push(tokens[i]);
  }
  return kept;
}
