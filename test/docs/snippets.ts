import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as spl from 'spl-ts';
import ts from 'typescript';
import { ROOT } from '../support/run.js';

const filesIn = (folder, extension) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(extension) && !name.includes('node_modules'))
    .map((name) => join(folder, name));

/** Turns each `expression; // => value` into an assertion, and keeps the expression as written. */
function withAssertions(code) {
  const source = ts.createSourceFile('snippet.ts', code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const claim = ts.isExpressionStatement(node) && /^ *\/\/ => (.+)/.exec(code.slice(node.end));
    if (claim) edits.unshift([node, claim]);
    else ts.forEachChild(node, visit);
  };
  visit(source);
  if (edits.length !== code.split('// =>').length - 1)
    throw new Error(`A stray "// =>" in:\n${code}`);

  for (const [node, [comment, value]] of edits) {
    const assertion = `expect<unknown>(${node.expression.getText()}).toEqual(${value});`;
    code = code.slice(0, node.getStart()) + assertion + code.slice(node.end + comment.length);
  }
  return `import { expect } from 'vitest';\nvoid expect;\n${code}`;
}

/** Examples in doc comments leave out their import. */
function withImports(code) {
  const names = Object.keys(spl).filter((name) => new RegExp(`(?<![.\\w])${name}\\b`).test(code));
  return `import { ${names} } from 'spl-ts';\n${code}`;
}

function snippetsOf(file) {
  const isSource = file.endsWith('.ts');
  let text = readFileSync(join(ROOT, file), 'utf8');
  if (isSource) text = text.replace(/^ *\* ?/gm, '');
  return Array.from(text.matchAll(/^```(?:ts|js|typescript)\n([^]*?)^```/gm), ([, code], i) => ({
    name: `${file} #${i + 1}`,
    code: withAssertions(isSource ? withImports(code) : code),
  }));
}

/** Every example in the README, the manual and the source's doc comments. */
export const snippets = ['README.md', ...filesIn('docs', '.md'), ...filesIn('src', '.ts')].flatMap(
  snippetsOf,
);
