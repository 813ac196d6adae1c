/** A heading, or a row of a table that begins with a link to a page. */
const LINE = /^#+ (.+)|^\| \[(.+?)\]\((?:\.\/)?([\w/-]+)\.md\)/gm;

/** The pages that a table of contents lists, grouped by the heading that their table is under. */
export function contentsOf(markdown) {
  const groups = [];
  for (const [, heading, title, name] of markdown.matchAll(LINE)) {
    if (heading) groups.push({ heading, pages: [] });
    else groups.at(-1).pages.push({ title, name });
  }
  return groups.filter(({ pages }) => pages.length);
}

/** A heading's anchor: the one that TypeDoc links to, and that the page has on a code host. */
export function slugOf(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\w\s-]/g, '')
    .trim()
    .replace(/\s+/g, '-');
}
