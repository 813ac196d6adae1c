import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as spl from 'spl-ts';
import { ROOT } from '../support/run.js';
import { blocksOf, frameworkOf, withAssertions } from './blocks.js';

const filesIn = (folder, extension) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(extension) && !name.includes('node_modules'))
    .map((name) => join(folder, name));

/** Examples in doc comments leave out their import. */
function withImports(code) {
  const names = Object.keys(spl).filter((name) => new RegExp(`(?<![.\\w])${name}\\b`).test(code));
  return `import { ${names} } from 'spl-ts';\n${code}`;
}

const pages = ['README.md', ...filesIn('docs', '.md')].flatMap(blocksOf);
const comments = filesIn('src', '.ts')
  .flatMap(blocksOf)
  .map((block) => ({ ...block, code: withImports(block.code) }));

/** The examples that import a framework, which `npm run test:ecosystem` compiles and runs. */
export const recipes = pages.filter(({ code }) => frameworkOf(code));

/** Every other example in the README, the manual and the source's doc comments. */
export const snippets = [...pages, ...comments]
  .filter((block) => !recipes.includes(block))
  .map((block) => ({ ...block, code: withAssertions(block) }));
