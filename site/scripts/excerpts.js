// Turns a page's links to declarations in `src/` into the lines themselves.
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { declarationIn } from './declaration.js';
import { PROJECT } from './paths.js';

/** A fenced block of code, or else a run of lines with no blank one: a paragraph, list or table. */
const BLOCK = /^ *(`{3,})[^]*?^ *\1`*$|^.+(?:\n(?! *```).+)*/gm;
const LINK = /\[(`[^`]+`|[^[\]]+)\]\(((?:\.\.?\/)*src\/[^)]*)\)/g;

function excerptFor(page, label, target) {
  const path = posix.join(posix.dirname(page), target);
  const name = label.replace(/^`|(\(\))?`$/g, '');
  if (!path.endsWith('.ts') || !existsSync(join(PROJECT, path)))
    throw new Error(`${page} links to ${path}, which is not a source file`);
  const code = declarationIn(readFileSync(join(PROJECT, path), 'utf8'), name);
  if (!code) throw new Error(`${page} links to ${name}, which ${path} does not declare`);
  return { path, name, code, id: `${path}-${name}`.replace(/[^\w]/g, '-') };
}

/** Four backticks, because a doc comment may hold three. */
const figure = ({ id, path, code }) =>
  `<figure class="excerpt" id="${id}">\n<figcaption>${path}</figcaption>\n\n` +
  `\`\`\`\`ts\n${code}\n\`\`\`\`\n\n</figure>`;

/**
 * Puts each declaration after the first block that links to it, and points the links there.
 * `page` is the path of the Markdown in the project. Throws if a link leads to nothing.
 */
export function expandExcerpts(markdown, page) {
  const excerpts = [];
  const text = markdown.replace(BLOCK, (block, fence) => {
    if (fence) return block;
    const before = excerpts.length;
    const linked = block.replace(LINK, (_, label, target) => {
      const excerpt = excerptFor(page, label, target);
      if (!excerpts.some(({ id }) => id === excerpt.id)) excerpts.push(excerpt);
      return `[${label}](#${excerpt.id})`;
    });
    return [linked, ...excerpts.slice(before).map(figure)].join('\n\n');
  });
  return { text, excerpts };
}
