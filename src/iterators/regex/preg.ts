// PHP's `preg_*` functions over a RegExp. Every pattern passed here has the `g` and `d` flags.

/** `ALL_MATCHES` gives one array for each group. This is the default. */
export const PREG_PATTERN_ORDER = 1;
/** `ALL_MATCHES` gives one array for each match. */
export const PREG_SET_ORDER = 2;
/** Each group becomes `[text, offset]`. Offsets count UTF-16 code units. */
export const PREG_OFFSET_CAPTURE = 256;
/** A group that took no part in the match is `undefined`, rather than empty or left out. */
export const PREG_UNMATCHED_AS_NULL = 512;
/** `SPLIT` leaves out empty pieces. */
export const PREG_SPLIT_NO_EMPTY = 1;
/** `SPLIT` also gives the groups of each delimiter. */
export const PREG_SPLIT_DELIM_CAPTURE = 2;
/** Each piece of a `SPLIT` becomes `[text, offset]`. */
export const PREG_SPLIT_OFFSET_CAPTURE = 4;

type Group = string | undefined | [string | undefined, number];

function groupOf(match: RegExpExecArray, index: number, flags: number): Group {
  const text = match[index] ?? (flags & PREG_UNMATCHED_AS_NULL ? undefined : '');
  return flags & PREG_OFFSET_CAPTURE ? [text, match.indices![index]?.[0] ?? -1] : text;
}

/** PHP leaves out the unmatched groups at the end. */
function groupCount(match: RegExpExecArray): number {
  return match.findLastIndex((text) => text !== undefined) + 1;
}

function groupsOf(match: RegExpExecArray, flags: number): Group[] {
  const length = flags & PREG_UNMATCHED_AS_NULL ? match.length : groupCount(match);
  const groups = Array.from({ length }, (_, index) => groupOf(match, index, flags));
  return match.groups ? Object.assign(groups, { groups: { ...match.groups } }) : groups;
}

function matches(pattern: RegExp, text: string): RegExpExecArray[] {
  pattern.lastIndex = 0;
  return [...text.matchAll(pattern)];
}

/** The first match, whatever earlier calls have left in the pattern. */
export function firstMatch(pattern: RegExp, text: string): RegExpExecArray | null {
  pattern.lastIndex = 0;
  return pattern.exec(text);
}

/** `preg_match`: whether it matched, and the groups. */
export function match(pattern: RegExp, text: string, flags: number): [boolean, Group[]] {
  const found = firstMatch(pattern, text);
  return [!!found, found ? groupsOf(found, flags) : []];
}

/** `preg_match_all`: whether it matched, and the groups of every match. */
export function matchAll(pattern: RegExp, text: string, flags: number): [boolean, Group[][]] {
  const found = matches(pattern, text);
  if (flags & PREG_SET_ORDER) return [found.length > 0, found.map((one) => groupsOf(one, flags))];

  // With no match to count the groups of, make one: an empty alternative matches anything.
  const sample = found[0] ?? new RegExp(`|${pattern.source}`, pattern.flags).exec('');
  const columns = sample.map((_, index) => found.map((one) => groupOf(one, index, flags)));
  return [found.length > 0, columns];
}

/** `preg_split`: whether there is more than one piece, and the pieces. */
export function split(pattern: RegExp, text: string, flags: number): [boolean, Group[]] {
  const pieces: Group[] = [];
  const add = (piece: string, offset: number) => {
    if (!piece && flags & PREG_SPLIT_NO_EMPTY) return;
    pieces.push(flags & PREG_SPLIT_OFFSET_CAPTURE ? [piece, offset] : piece);
  };

  let start = 0;
  for (const found of matches(pattern, text)) {
    add(text.slice(start, found.index), start);
    for (let i = 1; flags & PREG_SPLIT_DELIM_CAPTURE && i < groupCount(found); i++) {
      add(found[i] ?? '', found.indices![i]?.[0] ?? -1);
    }
    start = found.index + found[0].length;
  }
  add(text.slice(start), start);
  return [pieces.length > 1, pieces];
}

/** An escaped `\` or `$`; PHP's `$1`, `\1` and `${1}`; JavaScript's `$&` and `$<name>`. */
const REFERENCE = /\\([\\$])|[\\$](\d\d?)|\$\{(\d\d?)\}|\$&|\$<(\w+)>/g;

/** `preg_replace`: whether anything matched, and the text with every match replaced. */
export function replace(pattern: RegExp, text: string, replacement: string): [boolean, string] {
  const found = matches(pattern, text);
  let result = '';
  let start = 0;
  for (const one of found) {
    result += text.slice(start, one.index);
    result += replacement.replace(
      REFERENCE,
      (_, escaped?: string, bare?: string, braced?: string, name?: string) =>
        escaped ?? (name ? one.groups?.[name] : one[Number(bare ?? braced ?? 0)]) ?? '',
    );
    start = one.index + one[0].length;
  }
  return [found.length > 0, result + text.slice(start)];
}
