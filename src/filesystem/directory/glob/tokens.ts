import { isWindows } from '../../node.js';

/** The characters that may stand for something other than themselves, besides the backslash. */
const SPECIAL = /[*?[\]{},]/g;
/** The start of a long Windows path, `\\?\`, whose question mark is no wildcard. */
const LONG_PREFIX = /^[\\/]{2}\?[\\/]/;
/** An escaped character, a run of stars, or any one character. */
const PLAIN_TOKEN = /\\[^]|\*+|[^]/uy;
const CLASS = /\[:[a-z]+:\]/y;
const UNCLOSED = -1;

/** A pattern that matches just this path. */
export function escape(path: string): string {
  if (!isWindows()) return path.replaceAll('\\', '\\\\').replace(SPECIAL, '\\$&');
  const prefix = LONG_PREFIX.exec(path)?.[0] ?? '';
  return prefix + path.slice(prefix.length).replace(SPECIAL, '[$&]');
}

/** Cuts a pattern into sets, escaped characters, runs of stars and single characters. */
export function tokenize(given: string): string[] {
  const pattern = isWindows() ? given.replaceAll('\\', '/').replace(LONG_PREFIX, '//[?]/') : given;
  const closers = findClosers(pattern);
  const tokens: string[] = [];
  for (let start = 0, end; start < pattern.length; start = end) {
    const closer = pattern[start] === '[' ? closers[afterOpening(pattern, start)] : UNCLOSED;
    end = closer === UNCLOSED ? start + lengthAt(PLAIN_TOKEN, pattern, start) : closer + 1;
    tokens.push(pattern.slice(start, end));
  }
  return tokens;
}

/** The character that a token spells out, or `undefined` if it is a wildcard or a set. */
export function literalOf(token: string): string | undefined {
  if (token[0] === '*' || token === '?') return undefined;
  if (token.length === 1) return token;
  if (token[0] === '\\') return token.slice(1);
  if (token[0] !== '[') return token;
  // A set of one special character is the way to escape it on Windows.
  return token.length === 3 && token[1].match(SPECIAL) ? token[1] : undefined;
}

/** Skips a set's bracket, its negation, and a `]` that comes first and so is a member. */
function afterOpening(pattern: string, start: number): number {
  const first = pattern[start + 1] === '!' || pattern[start + 1] === '^' ? start + 2 : start + 1;
  return pattern[first] === ']' ? first + 1 : first;
}

/**
 * For each index, where a set that is open there would close. One pass from the end finds them
 * all; looking ahead from each `[` would take quadratic time.
 */
function findClosers(pattern: string): Int32Array {
  const closers = new Int32Array(pattern.length + 2).fill(UNCLOSED);
  for (let i = pattern.length - 1; i >= 0; i--) {
    const char = pattern[i];
    if (char === '/' || (char === '\\' && pattern[i + 1] === '/')) continue;
    const memberLength = char === '\\' ? 2 : lengthAt(CLASS, pattern, i) || 1;
    closers[i] = char === ']' ? i : closers[i + memberLength];
  }
  return closers;
}

function lengthAt(sticky: RegExp, text: string, index: number): number {
  sticky.lastIndex = index;
  return sticky.test(text) ? sticky.lastIndex - index : 0;
}
