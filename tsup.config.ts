import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

// One output file per source file. Bundling would rename a class that mentions itself, and would
// stop users' bundlers from dropping the classes that have computed method names.
const shared: Options = {
  entry: ['src/**/*.ts'],
  bundle: false,
  target: 'es2022',
  silent: true,
  outExtension: () => ({ js: '.js' }),
};

/** Writes the declarations for both formats, and marks the second folder as CommonJS. */
function prepareDist() {
  rmSync('dist', { recursive: true, force: true });
  mkdirSync('dist');
  execSync('tsc --declaration --emitDeclarationOnly --outDir dist/esm', { stdio: 'inherit' });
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
