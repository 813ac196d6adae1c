// Reads the installed package's declarations with the compiler.
import { resolve } from 'node:path';
import ts from 'typescript-5.9';
import { writeFiles } from '../files.js';

const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
};

/** Loads some code, which may import the package. */
export function analyse(code) {
  writeFiles('.tmp', { 'probe.ts': code });
  const program = ts.createProgram([resolve('.tmp/probe.ts')], OPTIONS);
  const file = program.getSourceFile(resolve('.tmp/probe.ts'));
  return { program, file, checker: program.getTypeChecker() };
}

export const importsOf = (entries) =>
  entries.map((entry, i) => `import * as entry${i} from '${entry}';\n`).join('');

/** Each exported name, with its symbol and the first entry point that has it. */
export function exportsIn({ file, checker }) {
  const found = new Map();
  for (const { moduleSpecifier } of file.statements.filter(ts.isImportDeclaration)) {
    for (const alias of checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))) {
      if (alias.name === 'default' || found.has(alias.name)) continue;
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      found.set(alias.name, { name: alias.name, symbol, entry: moduleSpecifier.text });
    }
  }
  return [...found.values()];
}

export const isClass = (symbol) => Boolean(symbol.flags & ts.SymbolFlags.Class);

export const hasModifier = (declaration, name) =>
  Boolean(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags[name]);

export const isInPackage = (declaration) =>
  declaration.getSourceFile().fileName.includes('/node_modules/spl-ts/');

/** The public members that the package declares on a type, inherited ones too. */
export const membersOf = (type) =>
  type.getProperties().filter(({ name, declarations: [declaration] = [] }) => {
    if (!declaration || !isInPackage(declaration) || name.startsWith('#')) return false;
    return !hasModifier(declaration, 'NonPublicAccessibilityModifier');
  });

/** A member's name, such as `push` or `Symbol.iterator`. */
export const nameOf = (member) =>
  member.name.replace(
    /^__@(\w+)@\d+$/,
    (_, name) => `Symbol.${name.replace('DISPOSE', 'dispose')}`,
  );

/** The members of a class, less those that it takes as they are from a public parent. */
export function ownMembersOf(symbol, typeOf, { checker }, exported) {
  const parentOf = (child) => checker.getDeclaredTypeOfSymbol(child).getBaseTypes()[0]?.symbol;
  let parent = parentOf(symbol);
  while (parent && isClass(parent) && !exported.some((one) => one.symbol === parent)) {
    parent = parentOf(parent);
  }
  const inherited = parent && isClass(parent) ? membersOf(typeOf(parent)) : [];
  const isInherited = (member) =>
    inherited.some(({ declarations }) => declarations[0] === member.declarations[0]);
  return membersOf(typeOf(symbol)).filter((member) => !isInherited(member));
}
