import { isWindows } from '../../node.js';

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

/** An escaped character, a set, a run of stars, or any one character. */
const TOKEN =
  /\\[^]|\[[!^]?\]?(?:\[:[a-z]+:\]|\\[^/]|(?!\[:[a-z]+:\])[^\]/\\])*\](?<!\[[!^]?\])|\*+|[^]/gu;

/**
 * Compiles a glob into an automaton with one or a few states for each token. Alternatives become
 * forks and are never expanded, which is why no pattern takes exponential time.
 */
export function compile(pattern: string): State[] {
  const tokens: string[] =
    (isWindows() ? pattern.replaceAll('\\', '/') : pattern).match(TOKEN) ?? [];
  const structural = findAlternatives(tokens);
  const isEdge = (i: number) => tokens[i] === undefined || tokens[i] === '/' || structural.has(i);

  const states: State[] = [];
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
      if (tokens[i + 1] === '/') i++;
      else states.push({ kind: 'one', test: () => true }, { kind: 'star' });
    } else {
      states.push(stateFor(token));
    }
  }
  states.push({ kind: 'end' });
  return states;
}

/** The indexes of the braces and commas that make alternatives. Any others stand for themselves. */
function findAlternatives(tokens: string[]): Set<number> {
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

function stateFor(token: string): State {
  if (token[0] === '*') return { kind: 'star' };
  if (token === '?') return { kind: 'one', test: () => true };
  if (token[0] === '[' && token.length > 1) return { kind: 'one', test: setTest(token) };
  return { kind: 'literal', char: token[0] === '\\' && token.length > 1 ? token.slice(1) : token };
}

function setTest(token: string): (char: string) => boolean {
  const isNegated = token[1] === '!' || token[1] === '^';
  const members = [
    ...token.slice(isNegated ? 2 : 1, -1).matchAll(/\[:([a-z]+):\]|\\?([^])(?:-\\?([^]))?/gu),
  ];
  return (char) =>
    isNegated !==
    members.some(([, name, first, last = first]) =>
      name
        ? Object.hasOwn(CLASSES, name) && CLASSES[name].test(char)
        : first <= char && char <= last,
    );
}
