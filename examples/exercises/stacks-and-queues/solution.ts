import { drain, SplQueue, SplStack } from 'spl-ts';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

export function isBalanced(text: string): boolean {
  const owed = new SplStack<string>();
  for (const character of text) {
    const closer = CLOSERS.get(character);
    if (closer) {
      owed.push(closer);
    } else if (')]}'.includes(character)) {
      if (owed.isEmpty() || owed.pop() !== character) return false;
    }
  }
  return owed.isEmpty();
}

export function fewestClicks(
  from: string,
  to: string,
  linksOf: (page: string) => string[],
): number | undefined {
  const seen = new Set([from]);
  const waiting = new SplQueue([{ page: from, clicks: 0 }]);
  for (const { page, clicks } of drain(waiting)) {
    if (page === to) return clicks;
    for (const next of linksOf(page)) {
      if (seen.has(next)) continue;
      seen.add(next);
      waiting.enqueue({ page: next, clicks: clicks + 1 });
    }
  }
  return undefined;
}
