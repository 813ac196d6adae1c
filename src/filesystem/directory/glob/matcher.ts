import { isDotName } from '../../entry.js';
import { compile, fold, type State, type GlobSyntax } from './compile.js';

/** How far the text so far has come: all the states that it may have led to. */
export interface Progress {
  /** The states that the last character led to. */
  readonly entered: number[];
  /** Those, and the ones that follow without a character. None, if nothing can match any more. */
  readonly states: number[];
  /** Whether a pattern may end here. */
  readonly isMatch: boolean;
  readonly isRemembered: boolean;
  /** The moves from here that have been worked out, by code point or as one of those below. */
  readonly moves: (Progress | undefined)[];
}

// No name holds a NUL or a slash, so their places are free for other moves.
const NO_WILDCARDS = 0;
const SEPARATOR = 0x2f;

/** With more plain names than this, reading the folder is quicker than trying each. */
const MAX_NAMES = 64;
/** No system has longer names. */
const MAX_NAME_LENGTH = 255;
/** How many states and moves a matcher remembers. Past that, it works each move out anew. */
const MEMORY = 500_000;
/** What a progress counts for besides its states: a table of moves for ASCII. */
const TABLE_SIZE = 128;

/**
 * Runs the automaton of some globs over a path, one name at a time, in all its possible states at
 * once. It remembers each move, so most characters cost one look-up, however long the patterns are.
 */
export class Matcher {
  readonly start: Progress;
  readonly #states: State[];
  readonly #dot: boolean;
  readonly #caseSensitive: boolean;
  readonly #known = new Map<string, Progress>();
  #room = MEMORY;

  /** @param patterns The tokens of each. */
  constructor(patterns: string[][], options: GlobSyntax & { dot: boolean }) {
    this.#states = compile(patterns, options);
    this.#dot = options.dot;
    this.#caseSensitive = options.caseSensitive;
    this.start = this.#progress([0]);
  }

  /** Goes on through a name. */
  afterName(progress: Progress, name: string): Progress {
    if (this.#mustBeSpelled(name)) progress = this.withoutWildcards(progress);
    for (let i = 0; i < name.length && progress.states.length > 0; i++) {
      const code = name.codePointAt(i)!;
      if (code > 0xffff) i++;
      progress = progress.moves[code] ?? this.#afterCharacter(progress, code);
    }
    return progress;
  }

  /** Goes on into a folder. `**` does not pass through a link. */
  afterSeparator(progress: Progress, isLink = false): Progress {
    const through = (passes: (state: State) => boolean) =>
      progress.states.filter((index) => passes(this.#states[index])).map((index) => index + 1);
    if (isLink) return this.#progress(through(isSlash));
    return progress.moves[SEPARATOR] ?? this.#move(progress, SEPARATOR, through(isSeparator));
  }

  /** Keeps the ways on that spell the next character out. */
  withoutWildcards(progress: Progress): Progress {
    return (
      progress.moves[NO_WILDCARDS] ??
      this.#move(progress, NO_WILDCARDS, this.#reach(progress.entered, false))
    );
  }

  /** Lets the patterns start here too. */
  restart(progress: Progress): Progress {
    return this.#progress([...this.start.entered, ...progress.entered]);
  }

  /** The names that can come next, if they are few and are spelled out. No folder need be read. */
  plainNames(progress: Progress): string[] | undefined {
    const names: string[] = [];
    const pending: [string, number[]][] = [['', progress.states]];
    for (let next; (next = pending.pop());) {
      const [name, from] = next;
      const branches = new Map<string, number[]>();
      let canEnd = false;
      for (const index of from) {
        const state = this.#states[index];
        if (state.kind === 'end' || isSeparator(state)) canEnd = true;
        else if (state.kind !== 'literal') return undefined;
        else if (branches.has(state.char)) branches.get(state.char)!.push(index + 1);
        else branches.set(state.char, [index + 1]);
      }
      if (canEnd) names.push(name);
      if (names.length + pending.length + branches.size > MAX_NAMES) return undefined;
      if (name.length > MAX_NAME_LENGTH) return undefined;
      for (const [char, to] of branches) pending.push([name + char, this.#reach(to, true)]);
    }
    return names;
  }

  /** No wildcard matches `.`, `..`, the empty name before a root or, without `dot`, a leading dot. */
  #mustBeSpelled(name: string): boolean {
    return name === '' || (name[0] === '.' && (!this.#dot || isDotName(name)));
  }

  #afterCharacter(progress: Progress, code: number): Progress {
    const char = String.fromCodePoint(code);
    const entered: number[] = [];
    for (const index of progress.states) {
      const state = this.#states[index];
      if (state.kind === 'star') entered.push(index);
      else if (this.#accepts(state, char)) entered.push(index + 1);
    }
    return this.#move(progress, code, entered);
  }

  #accepts(state: State, char: string): boolean {
    if (state.kind !== 'literal') return state.kind === 'one' && state.test(char);
    return state.char === char || (!this.#caseSensitive && fold(state.char) === fold(char));
  }

  #move(from: Progress, move: number, entered: number[]): Progress {
    const to = this.#progress(entered);
    if (to.isRemembered && this.#room-- > 0) from.moves[move] = to;
    return to;
  }

  /** The same states give the same progress, with the moves that it has learnt. */
  #progress(entered: number[]): Progress {
    const key = entered.join();
    const known = this.#known.get(key);
    if (known) return known;

    const states = this.#reach(entered, true);
    const isMatch = states.some((index) => this.#states[index].kind === 'end');
    const progress = { entered, states, isMatch, isRemembered: this.#room > 0, moves: [] };
    if (progress.isRemembered) this.#known.set(key, progress);
    this.#room -= TABLE_SIZE + entered.length + states.length;
    return progress;
  }

  /** The states that can be reached without reading a character, each once. */
  #reach(from: number[], wildcards: boolean): number[] {
    const seen = new Set(from);
    const found: number[] = [];
    for (const index of seen) {
      const state = this.#states[index];
      if (state.kind === 'fork') {
        for (const target of state.targets) seen.add(target);
      } else if (wildcards || (state.kind !== 'star' && state.kind !== 'one')) {
        found.push(index);
        if (state.kind === 'star') seen.add(index + 1);
      }
    }
    return found;
  }
}

function isSlash(state: State): boolean {
  return state.kind === 'literal' && state.char === '/';
}

function isSeparator(state: State): boolean {
  return state.kind === 'deep separator' || isSlash(state);
}
