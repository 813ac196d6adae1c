// Write two tools for a website. One needs a stack, and the other a queue.
//
// - isBalanced(text) says whether the brackets (), [] and {} in a text all come
//   in pairs, with each pair closed before any that was opened earlier. It
//   ignores other characters. So a[(b)] is balanced, and [(]) is not.
// - fewestClicks(from, to, linksOf) returns the least number of links that lead
//   from one page to another, which is 0 for the same page. linksOf(page) gives
//   the pages that a page links to.
// - If there is no way, it returns undefined, even if links go in a circle.
// - Fetching a page is slow, so it calls linksOf at most once for each page.
// - A site may be endless, so it never calls linksOf for a page that takes more
//   clicks to reach than to does.
//
// You may import whatever you need from 'spl-ts'.

export function isBalanced(_text: string): boolean {
  return false; // Your code goes here.
}

export function fewestClicks(
  _from: string,
  _to: string,
  _linksOf: (page: string) => string[],
): number | undefined {
  return 0; // Your code goes here.
}
