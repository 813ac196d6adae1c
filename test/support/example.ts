import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { folder, ROOT } from './run.js';

/** Compiles a program in `examples/` once, to a file that Node starts far sooner than `tsx` does. */
export function compileExample(path) {
  const outfile = join(folder(), 'example.mjs');
  const entryPoints = [join(ROOT, 'examples', path)];
  buildSync({
    entryPoints,
    outfile,
    bundle: true,
    keepNames: true,
    platform: 'node',
    format: 'esm',
    target: 'es2022',
  });
  return outfile;
}
