import { literalOf } from './tokens.js';

/** One state of a pattern's automaton. Unless it says otherwise, it leads to the next. */
export type State =
  | { kind: 'literal'; char: string }
  | { kind: 'one'; test: (char: string) => boolean }
  | { kind: 'star' }
  /** The separator that `**` repeats. It does not pass through a link. */
  | { kind: 'deep separator' }
  | { kind: 'fork'; targets: number[] }
  | { kind: 'end' };

const CLASSES: Record<string, RegExp> = {
  alnum: /[a-z\d]/i,
  alpha: /[a-z]/i,
  blank: /[ \t]/,
  digit: /\d/,
  lower: /[a-z]/,
  punct: /[!-/:-@[-`{-~]/,
  space: /\s/,
  upper: /[A-Z]/,
  xdigit: /[\da-f]/i,
};

/** How to read a pattern. */
export interface GlobSyntax {
  caseSensitive: boolean;
  /** Whether a final `**` matches the folder that it starts in, besides all that is in there. */
  coversFolder?: boolean;
}

/**
 * Compiles globs into one automaton, with one or a few states for each token. Alternatives become
 * forks and are never expanded, which is why no pattern takes exponential time.
 */
export function compile(patterns: string[][], syntax: GlobSyntax): State[] {
  const starts: number[] = [];
  const states: State[] = [{ kind: 'fork', targets: starts }];
  for (const tokens of patterns) {
    starts.push(states.length);
    append(states, tokens, syntax);
  }
  return states;
}

/** The form that a letter's cases have in common. */
export function fold(text: string): string {
  return text.toLowerCase().toUpperCase();
}

function append(states: State[], tokens: string[], syntax: GlobSyntax): void {
  const structural = findAlternatives(tokens);
  const isEdge = (i: number) => tokens[i] === undefined || tokens[i] === '/' || structural.has(i);

  const fork = (...targets: number[]) => (states.push({ kind: 'fork', targets }), targets);
  const groups: { starts: number[]; exits: number[][] }[] = [];

  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    const here = states.length;
    if (structural.has(i)) {
      if (token === '{') {
        groups.push({ starts: fork(here + 1), exits: [] });
      } else if (token === ',') {
        groups.at(-1)!.exits.push(fork());
        groups.at(-1)!.starts.push(here + 1);
      } else {
        for (const exit of groups.pop()!.exits) exit.push(here);
      }
    } else if (token === '**' && isEdge(i - 1) && isEdge(i + 1)) {
      // Any number of folders: each a name of one character or more, and a separator.
      fork(here + 1, here + 5);
      states.push({ kind: 'one', test: () => true }, { kind: 'star' }, { kind: 'deep separator' });
      fork(here);
      if (tokens[i + 1] === '/') {
        i++;
      } else {
        if (syntax.coversFolder) fork(states.length + 1, states.length + 3);
        states.push({ kind: 'one', test: () => true }, { kind: 'star' });
      }
    } else {
      states.push(stateFor(token, syntax));
    }
  }
  states.push({ kind: 'end' });
}

/** The indexes of the braces and commas that make alternatives. Any others stand for themselves. */
export function findAlternatives(tokens: string[]): Set<number> {
  const structural = new Set<number>();
  const open: number[][] = [];
  tokens.forEach((token, i) => {
    if (token === '{') open.push([i]);
    if (token === ',') open.at(-1)?.push(i);
    const group = token === '}' ? open.pop() : undefined;
    if (group && group.length > 1) for (const index of [...group, i]) structural.add(index);
  });
  return structural;
}

function stateFor(token: string, syntax: GlobSyntax): State {
  const char = literalOf(token);
  if (char !== undefined) return { kind: 'literal', char };
  if (token[0] === '*') return { kind: 'star' };
  return { kind: 'one', test: token === '?' ? () => true : setTest(token, syntax) };
}

function setTest(token: string, { caseSensitive }: GlobSyntax): (char: string) => boolean {
  const isNegated = token[1] === '!' || token[1] === '^';
  const members = [
    ...token.slice(isNegated ? 2 : 1, -1).matchAll(/\[:([a-z]+):\]|\\?([^])(?:-\\?([^]))?/gu),
  ];
  const has = (char: string) =>
    members.some(([, name, first, last = first]) =>
      name
        ? Object.hasOwn(CLASSES, name) && CLASSES[name].test(char)
        : first <= char && char <= last,
    );
  return (char) => isNegated !== (caseSensitive ? has(char) : casesOf(char).some(has));
}

/** A character in each case, but for those that are two letters, as the capital of `ß` is. */
function casesOf(char: string): string[] {
  return [char, char.toLowerCase(), char.toUpperCase()].filter((one) => one.length === char.length);
}
