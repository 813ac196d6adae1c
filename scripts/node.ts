import { readFileSync } from 'node:fs';
import { posix, relative, sep } from 'node:path';
import { transform } from 'esbuild';
import { rollup, type OutputOptions, type Plugin } from 'rollup';

/** The files that Jest and Vitest load keep the equality tester, whatever `NODE_ENV` is. */
export const WITH_TESTER = { 'process.env.NODE_ENV': '"test"' };

const read = (path: string) => readFileSync(path, 'utf8');

/** Hands Rollup each file with its map, so that the bundle's map leads to `src/`. */
const withMaps: Plugin = {
  name: 'with-maps',
  load: (path) => ({ code: read(path), map: read(`${path}.map`) }),
};

/** Drops whitespace. Names stay, for stack traces. Lines stay short, because Node prints the one that threw. */
const compact: Plugin = {
  name: 'compact',
  renderChunk: (code) =>
    transform(code, {
      minifyWhitespace: true,
      lineLimit: 100,
      sourcemap: true,
      define: WITH_TESTER,
    }),
};

/** The entry points: `index`, `structures/index` and so on. */
function entryNames(): string[] {
  const subpaths = Object.keys(JSON.parse(read('package.json')).exports);
  return subpaths.filter((path) => !posix.extname(path)).map((path) => posix.join(path, 'index'));
}

/** The shared file that a module goes into. What the barrel leaves out stays in its entry point. */
function chunkOf(path: string): string | undefined {
  const [folder] = relative('dist/esm', path).split(sep);
  if (['index.js', 'serializable', 'testing'].includes(folder)) return undefined;
  // These two are half of the code, which the other subpaths need not load.
  return ['filesystem', 'serialization'].includes(folder) ? 'io' : 'base';
}

const output = (format: 'es' | 'cjs', extension: string): OutputOptions => ({
  format,
  dir: 'dist/node',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name].${extension}`,
  manualChunks: chunkOf,
  onlyExplicitManualChunks: true,
  minifyInternalExports: false,
  exports: 'named',
  esModule: true,
  sourcemap: true,
  sourcemapExcludeSources: true,
  plugins: [compact],
});

/**
 * Writes `dist/node`, where every entry point takes its names from two shared files. Rollup does it,
 * because esbuild would rename a class that mentions itself.
 */
export async function bundleForNode(): Promise<void> {
  const input = Object.fromEntries(entryNames().map((name) => [name, `dist/esm/${name}.js`]));
  const bundle = await rollup({ input, plugins: [withMaps], treeshake: false });
  await bundle.write(output('es', 'js'));
  await bundle.write(output('cjs', 'cjs'));
}
