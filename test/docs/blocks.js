// Plain JavaScript, because `test/ecosystem/run.js` loads it without a compiler.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** The blocks of code in a page, or in a source file's doc comments, by its path from the root. */
export function blocksOf(path) {
  let text = readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
  if (path.endsWith('.ts')) text = text.replace(/^ *\* ?/gm, '');
  const blocks = text.matchAll(/^```(tsx?|js|typescript)\n([^]*?)^```/gm);
  return Array.from(blocks, ([, language, code], i) => ({
    name: `${path} #${i + 1}`,
    file: `${path.replace(/\W+/g, '-')}-${i + 1}.${language === 'tsx' ? 'tsx' : 'ts'}`,
    code,
  }));
}

const FRAMEWORK =
  /^import .*'(react|react-dom|react-native|vue|svelte|solid-js|rxjs|immer|sinon|lodash)(?:\/.*)?';$/m;

/** The framework or tool that a block imports, if any. Only `test/ecosystem/` installs these. */
export const frameworkOf = (code) => FRAMEWORK.exec(code)?.[1];

/**
 * Turns each `expression; // => value` into an assertion, and keeps the expression as written. The
 * comment may stand on the next line.
 */
export function withAssertions({ code, file }, vitest = 'vitest') {
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const claim = ts.isExpressionStatement(node) && /^\s*\/\/ => (.+)/.exec(code.slice(node.end));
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
  return `import { expect } from '${vitest}';\nvoid expect;\n${code}`;
}
