import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { defineConfig, type Options } from 'tsup';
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
 * Spells out the `name` of each of these classes, so that it outlasts a user's minifier. A getter
 * has no side effect to hinder tree shaking. It goes last, so that no line moves in the source map.
 */
function keepClassNames(names: Set<string>): Plugin {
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

// One output file per source file. Bundling would rename a class that mentions itself, and would
// stop users' bundlers from dropping the classes that have computed method names.
const shared: Options = {
  entry: ['src/**/*.ts'],
  bundle: false,
  target: 'es2022',
  silent: true,
  outExtension: () => ({ js: '.js' }),
  sourcemap: true,
  esbuildPlugins: [keepClassNames(publicNames())],
  esbuildOptions(options) {
    // The package holds `src/`, so the maps need no copies of it.
    options.sourcesContent = false;
  },
};

/** Writes the declarations for both formats, and marks the second folder as CommonJS. */
function prepareDist() {
  rmSync('dist', { recursive: true, force: true });
  mkdirSync('dist');
  execSync('tsc --declaration --declarationMap --emitDeclarationOnly --outDir dist/esm', {
    stdio: 'inherit',
  });
  cpSync('dist/esm', 'dist/cjs', { recursive: true });

  const { sideEffects } = JSON.parse(readFileSync('package.json', 'utf8'));
  writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects }));
}

export default defineConfig(() => {
  prepareDist();
  return [
    { ...shared, format: 'esm', outDir: 'dist/esm' },
    { ...shared, format: 'cjs', outDir: 'dist/cjs' },
  ];
});
