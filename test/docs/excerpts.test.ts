import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { declarationIn } from '../../site/scripts/declaration.js';
import { expandExcerpts } from '../../site/scripts/excerpts.js';
import { ROOT } from '../support/run.js';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const pages = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const lessons = pages.filter((page) => /^docs\/lessons\/(?!index)/.test(page));

test.each(['README.md', ...pages])('%s links only to declarations that exist', (page) => {
  expect(() => expandExcerpts(read(page), page)).not.toThrow();
});

const withSource = lessons.filter((page) => read(page).includes('\n## In this library\n'));

test.each(withSource)('%s shows source under "In this library"', (page) => {
  const section = /^## In this library\n([^]*?)^## /m.exec(read(page))?.[1] ?? '';
  expect(expandExcerpts(section, page).excerpts).not.toEqual([]);
});

describe('a link to a declaration', () => {
  const expand = (markdown) => expandExcerpts(markdown, 'docs/page.md');
  const { path, name, code, id } = expandExcerpts(read(withSource[0]), withSource[0]).excerpts[0];
  const link = `[\`${name}\`](../${path})`;

  test('is followed, after its block and only once, by the code and its path', () => {
    const local = `[\`${name}\`](#${id})`;
    expect(expand(`| ${link} |\n| b |\n\nAgain ${link}.\n`).text.split('\n\n')).toEqual([
      `| ${local} |\n| b |`,
      `<figure class="excerpt" id="${id}">\n<figcaption>${path}</figcaption>`,
      ...`\`\`\`\`ts\n${code}\n\`\`\`\``.split('\n\n'),
      '</figure>',
      `Again ${local}.\n`,
    ]);
  });

  test('is left alone in a block of code', () => {
    const text = `So:\n\`\`\`md\n\n${link}\n\`\`\`\n`;
    expect(expand(text)).toEqual({ text, excerpts: [] });
  });

  test.each([
    ['[`a`](../src/absent.ts)', 'docs/page.md links to src/absent.ts, which is not a source file'],
    [`[\`absent\`](../${path})`, `docs/page.md links to absent, which ${path} does not declare`],
    [`[the source](../${path})`, 'does not declare'],
  ])('is refused as %s', (markdown, message) => {
    expect(() => expand(markdown)).toThrow(message);
  });
});

describe('a declaration', () => {
  const code = `/** The file. */

/**
 * A box.
 *
 * @example
 * \`\`\`ts
 * @decorated class A {}
 * \`\`\`
 */
export class Box {
  constructor() {}
  /**
   * Opens.
   * @example
   * box.open();
   * @throws Error if shut.
   */
  open() {
    this.#peek();
  }
  /** @example peek() */
  #peek() {}
  get size() {}
  set size(n) {}
  [CLOSE]() {}
}
// Not a doc comment.
function twice(a: 1);
function twice(a) {}
const ids = [];
interface Form {
  read(): void;
}`;

  test.each([
    ['Box.open', '/**\n * Opens.\n * @throws Error if shut.\n */\nopen() {\n  this.#peek();\n}'],
    ['Box.#peek', '#peek() {}'],
    ['Box.constructor', 'constructor() {}'],
    ['Box.size', 'get size() {}\nset size(n) {}'],
    ['Box[CLOSE]', '[CLOSE]() {}'],
    ['twice', 'function twice(a: 1);\nfunction twice(a) {}'],
    ['ids', 'const ids = [];'],
    ['Form.read', 'read(): void;'],
    ['Box.absent', undefined],
    ['open', undefined],
  ])('is cut out for %s', (name, lines) => {
    expect(declarationIn(code, name)).toBe(lines);
  });

  test("of a class has its own comment, and neither its examples nor its members'", () => {
    const lines = declarationIn(code, 'Box');
    expect(lines).toMatch(/^\/\*\*\n \* A box\.\n \*\/\nexport class Box \{\n[^]*\n\}$/);
    expect(lines).not.toMatch(/@example|box\.open/);
  });
});
