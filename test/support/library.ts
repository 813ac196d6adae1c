// Vitest's global setup. Each test file has a process of its own, and Node loads a few bundled
// files there much faster than Vitest loads the source, module by module.
import { readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const from = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Where the entry points are, laid out as in `src/`. */
export const LIBRARY = from('../../.tmp/library');

async function bundle() {
  const { exports } = JSON.parse(readFileSync(from('../../package.json'), 'utf8'));
  const subpaths = Object.keys(exports).filter((path) => path !== './package.json');
  rmSync(LIBRARY, { recursive: true, force: true });
  await build({
    entryPoints: subpaths.map((path) => from(`../../src/${path}/index.ts`)),
    outdir: LIBRARY,
    bundle: true,
    // Shared chunks, so that a class is the same from every entry point.
    splitting: true,
    keepNames: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: true,
  });
}

export async function setup(project) {
  project.onTestsRerun(bundle);
  await bundle();
}
