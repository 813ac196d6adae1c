import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import ts from 'typescript';

/** The values that a file of `export { … } from` lines exports. */
function namesIn(path: string): string[] {
  const { statements } = ts.createSourceFile(
    path,
    readFileSync(path, 'utf8'),
    ts.ScriptTarget.Latest,
  );
  return statements
    .filter(ts.isExportDeclaration)
    .filter(({ isTypeOnly }) => !isTypeOnly)
    .flatMap(({ exportClause }) => (exportClause as ts.NamedExports).elements)
    .filter(({ isTypeOnly }) => !isTypeOnly)
    .map(({ name }) => name.text);
}

/**
 * Spells out each `export *` of the barrel. If a program also `require`s a subpath, esbuild does not
 * initialize what the program imports through a star, and the class is `undefined`.
 */
export const nameBarrelExports: Plugin = {
  name: 'name-barrel-exports',
  setup(build) {
    build.onLoad({ filter: /[\\/]src[\\/]index\.ts$/ }, ({ path }) => {
      const contents = readFileSync(path, 'utf8').replace(
        /^export \* from '(.*)\.js'/gm,
        (_, file) =>
          `export { ${namesIn(resolve(dirname(path), `${file}.ts`))} } from '${file}.js'`,
      );
      return { contents, loader: 'ts' };
    });
  },
};
