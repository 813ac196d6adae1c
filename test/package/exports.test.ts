import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../support/run.js';

const dist = join(ROOT, 'dist/esm');

const barrel = join(dist, 'index.d.ts');
const testing = join(dist, 'testing/index.d.ts');
const program = ts.createProgram([barrel, testing], { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const exportsOf = (file) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
const exported = exportsOf(barrel);

test('the public names are those on record', async () => {
  const names = exported.map((symbol) => symbol.name).sort();
  await expect(names.join('\n') + '\n').toMatchFileSnapshot('exports.txt');
});

test('spl-ts/testing has the two hooks, which the barrel lacks', () => {
  const names = exportsOf(testing).map((symbol) => symbol.name);
  expect(names.sort()).toEqual(['default', 'equalityTester', 'snapshotSerializer']);
  expect(exported.filter(({ name }) => names.includes(name))).toEqual([]);
});

test('every export has a doc comment, and every class an example', () => {
  const isDocumented = (symbol) =>
    symbol.getDocumentationComment(checker).length > 0 &&
    (!(symbol.flags & ts.SymbolFlags.Class) ||
      symbol.getJsDocTags().some((tag) => tag.name === 'example'));
  const lacking = exported.filter((alias) => !isDocumented(checker.getAliasedSymbol(alias)));
  expect(lacking.map((symbol) => symbol.name)).toEqual([]);
});

test('no declaration has an `any` in it', () => {
  const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny);
  const files = readdirSync(dist, { recursive: true }).filter((name) => name.endsWith('.d.ts'));
  const parse = (name) => ts.createSourceFile(name, readFileSync(join(dist, name), 'utf8'), 99);
  expect(files.length).toBeGreaterThan(50);
  expect(files.filter((name) => hasAny(parse(name)))).toEqual([]);
});
