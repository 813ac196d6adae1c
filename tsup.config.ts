import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import { nameBarrelExports } from './scripts/barrel.js';
import { bundleForBrowsers } from './scripts/browser.js';
import { keepClassNames } from './scripts/class-names.js';
import { bundleForNode, WITH_TESTER } from './scripts/node.js';

// One output file per source file. From a bundle, users' bundlers could not drop the classes that
// have computed method names.
const shared: Options = {
  entry: ['src/**/*.ts'],
  bundle: false,
  target: 'es2022',
  silent: true,
  outExtension: () => ({ js: '.js' }),
  sourcemap: true,
  esbuildPlugins: [nameBarrelExports, keepClassNames()],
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

/** Both bundles are made from `dist/esm`. */
async function bundle() {
  await Promise.all([bundleForNode(), bundleForBrowsers()]);
}

export default defineConfig(() => {
  prepareDist();
  return [
    { ...shared, format: 'esm', outDir: 'dist/esm', onSuccess: bundle },
    { ...shared, format: 'cjs', outDir: 'dist/cjs', define: WITH_TESTER },
  ];
});
