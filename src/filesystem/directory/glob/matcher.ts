import { compile, type State } from './compile.js';

/** The states that the text so far may have led to. */
export type Progress = number[];

/** With more plain names than this, reading the folder is quicker than trying each. */
const MAX_NAMES = 64;

/** Runs a glob's automaton over a path, one name at a time, in all its possible states at once. */
export class Matcher {
  readonly start: Progress = [0];
  readonly #states: State[];

  constructor(pattern: string) {
    this.#states = compile(pattern);
  }

  /** Goes on through a name. */
  afterName(progress: Progress, name: string): Progress {
    // An empty name, as before the slash of an absolute path, matches no wildcard.
    if (!name) return this.#reach(progress, false);
    // A leading dot has to be spelled out: no wildcard matches it, or may come before it.
    let wildcards = name[0] !== '.';
    for (const char of name) {
      const next: Progress = [];
      for (const index of this.#reach(progress, wildcards)) {
        const state = this.#states[index];
        if (state.kind === 'star') next.push(index);
        else if (
          state.kind === 'literal' ? state.char === char : state.kind === 'one' && state.test(char)
        ) {
          next.push(index + 1);
        }
      }
      if (!next.length) return next;
      progress = next;
      wildcards = true;
    }
    return progress;
  }

  /** Goes on into a folder. */
  afterSeparator(progress: Progress, isLink: boolean): Progress {
    return this.#reach(progress, true)
      .filter(
        (index) => this.#isSeparator(index) && !(isLink && this.#states[index].kind !== 'literal'),
      )
      .map((index) => index + 1);
  }

  /** Whether the pattern may end here. */
  isMatch(progress: Progress): boolean {
    return this.#reach(progress, true).includes(this.#states.length - 1);
  }

  /** The names that can come next, if they are few and are spelled out. No folder need be read. */
  plainNames(progress: Progress): string[] | undefined {
    const names: string[] = [];
    const pending: [string, Progress][] = [['', progress]];
    for (let next; (next = pending.pop());) {
      const [name, from] = next;
      const branches = new Map<string, Progress>();
      let canEnd = false;
      for (const index of this.#reach(from, true)) {
        const state = this.#states[index];
        if (state.kind === 'end' || this.#isSeparator(index)) canEnd = true;
        else if (state.kind !== 'literal') return undefined;
        else branches.set(state.char, [...(branches.get(state.char) ?? []), index + 1]);
      }
      if (canEnd) names.push(name);
      for (const [char, to] of branches) pending.push([name + char, to]);
      if (names.length + pending.length > MAX_NAMES) return undefined;
    }
    return names;
  }

  #isSeparator(index: number): boolean {
    const state = this.#states[index];
    return state.kind === 'deep separator' || (state.kind === 'literal' && state.char === '/');
  }

  /** The states that can be reached without reading a character, each once. */
  #reach(progress: Progress, wildcards: boolean): number[] {
    const seen = new Set(progress);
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
