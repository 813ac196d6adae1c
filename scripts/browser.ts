import { build } from 'esbuild';

/**
 * Writes the one file for a page with no bundler. It includes `spl-ts/serializable`, which costs
 * little here, because the codec is in the file anyway.
 */
export async function bundleForBrowsers(): Promise<void> {
  const contents = `export * from './index.js'; import './serializable/index.js';`;
  await build({
    stdin: { contents, resolveDir: 'dist/esm' },
    outfile: 'dist/spl-ts.min.js',
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: true,
    sourcesContent: false,
  });
}
