import { rewrite, right, wrong } from '../support/answers.js';

export default [
  right(
    'takes out pairs',
    rewrite(String.raw`function isBalanced(text) {
      let rest = text.replace(/[^()[\]{}]/g, '');
      while (/\(\)|\[]|{}/.test(rest)) rest = rest.replace(/\(\)|\[]|{}/, '');
      return !rest;
    }`),
  ),
  right(
    'level by level',
    rewrite(`function fewestClicks(from, to, linksOf) {
      const seen = new Set();
      for (let level = [from], clicks = 0; level.length; clicks++) {
        if (level.includes(to)) return clicks;
        level.forEach((page) => seen.add(page));
        level = [...new Set(level.flatMap((page) => linksOf(page)))].filter((p) => !seen.has(p));
      }
    }`),
  ),
  right(
    'marks a page as it leaves the line',
    ['new Set([from])', 'new Set()'],
    [/if \(seen.has.*\n.*/, ''],
    ['return clicks;', 'return clicks; if (seen.has(page)) continue; seen.add(page);'],
  ),
  right('stops on finding a link to the goal', [
    'seen.add(next);',
    'if (next === to) return clicks + 1; seen.add(next);',
  ]),
  wrong('forgets what stays open', 'pair up', ['return owed.isEmpty()', 'return true']),
  wrong('pops an empty stack', 'pair up', ['owed.isEmpty() || ', '']),
  wrong('lets any bracket close any other', 'pair up', ['owed.pop() !== character', '!owed.pop()']),
  wrong('closes the oldest bracket', 'pair up', ['owed.pop()', 'owed.shift()']),
  wrong('takes a letter for a bracket', 'other characters', [/else if .*/, 'else {']),
  wrong('depth first', 'least number', ['waiting.enqueue', 'waiting.unshift']),
  wrong('counts pages', 'least number', ['clicks: 0', 'clicks: 1']),
  wrong('-1 for no way', 'no way', ['return undefined', 'return -1']),
  wrong('marks nothing', 'no way', ['seen.add(next);', '']),
  wrong('does not mark the first page', 'at most once', ['new Set([from])', 'new Set()']),
  wrong(
    'marks a page too late',
    'at most once',
    ['seen.add(next);', ''],
    ['return clicks;', 'return clicks; seen.add(page);'],
  ),
  wrong(
    'maps the whole site first',
    'farther away',
    ['const seen', 'let found; const seen'],
    ['return clicks;', 'found = clicks;'],
    ['return undefined', 'return found'],
  ),
  wrong('gives up after 100 clicks', 'least number', [
    'for (const next',
    'if (clicks < 100) for (const next',
  ]),
  wrong(
    'a plain object for the pages seen',
    'least number',
    ['new Set([from])', '{ [from]: true }'],
    ['seen.has(next)', 'seen[next]'],
    ['seen.add(next)', 'seen[next] = true'],
  ),
];
