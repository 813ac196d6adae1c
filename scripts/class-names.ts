import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import ts from 'typescript';

/** The barrel's exports, and two classes that users meet without importing them. */
function publicNames(): Set<string> {
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram(['src/index.ts'], options);
  const checker = program.getTypeChecker();
  const barrel = checker.getSymbolAtLocation(program.getSourceFile('src/index.ts')!)!;
  const exported = checker.getExportsOfModule(barrel).map(({ name }) => name);
  return new Set([...exported, 'IteratorView']);
}

/**
 * Spells out the `name` of each public class, so that it outlasts a user's minifier. A getter
 * has no side effect to hinder tree shaking. It goes last, so that no line moves in the source map.
 */
export function keepClassNames(): Plugin {
  const names = publicNames();
  return {
    name: 'keep-class-names',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        let contents = readFileSync(path, 'utf8');
        const { statements } = ts.createSourceFile(path, contents, ts.ScriptTarget.Latest);
        for (const { name, end } of statements.filter(ts.isClassDeclaration).reverse()) {
          if (!name || !names.has(name.text)) continue;
          const getter = `static get name() { return '${name.text}'; }`;
          contents = contents.slice(0, end - 1) + getter + contents.slice(end - 1);
        }
        return { contents, loader: 'ts' };
      });
    },
  };
}
