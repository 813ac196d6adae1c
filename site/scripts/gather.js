import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeCompiler, writeRunner } from './bundles.js';
import { expandExcerpts } from './excerpts.js';
import { expandLessons } from './lessons.js';
import { CONTENT, PROJECT } from './paths.js';
import { writeReference } from './reference.js';

/** A page of the manual shows a program by a link that is a paragraph of its own. */
const EXAMPLE = /^\[[\w-]+\.ts\]\(\.\.\/(examples\/[\w/-]+\.ts)\)$/gm;

const read = (...path) => readFileSync(join(...path), 'utf8');

/** Copies the manual and the README, with the source that they link to. */
function copyPages() {
  const expanded = (page) =>
    expandExcerpts(read(PROJECT, page), page).text.replace(
      EXAMPLE,
      (_, path) => `\`\`\`ts\n${read(PROJECT, path)}\`\`\``,
    );
  cpSync(join(PROJECT, 'docs'), CONTENT, { recursive: true });
  for (const page of readdirSync(CONTENT, { recursive: true })) {
    if (page.endsWith('.md')) writeFileSync(join(CONTENT, page), expanded(`docs/${page}`));
  }
  writeFileSync(join(CONTENT, 'index.md'), expanded('README.md').replaceAll('](docs/', '](./'));
}

/** Gathers the README, the manual, the API reference and the built library. */
export async function gather() {
  rmSync(CONTENT, { recursive: true, force: true });
  copyPages();
  expandLessons();
  await writeReference();
  writeRunner();
  writeCompiler();
}
