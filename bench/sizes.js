import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { table } from './report.js';

const NAMES = [
  'drain',
  'LimitIterator',
  'SplQueue',
  'walk',
  'SplObjectStorage',
  'SplMinHeap',
  'SplFixedArray',
  'SplPriorityQueue',
  'Subject',
  'Query',
];

/** The bytes of a production bundle that has only these exports, minified and gzipped. */
function bytesOf(names) {
  const stdin = {
    contents: `export { ${names} } from 'spl-ts';`,
    resolveDir: fileURLToPath(new URL('..', import.meta.url)),
  };
  const options = { bundle: true, minify: true, platform: 'browser', format: 'esm', write: false };
  return gzipSync(buildSync({ stdin, ...options }).outputFiles[0].text).length;
}

export function sizes() {
  const line = (title, names) => [title, bytesOf(names).toLocaleString('en')];
  const lines = [...NAMES.map((name) => line(`\`${name}\``, [name])), line('all of these', NAMES)];
  return { sizes: table(['import', 'bytes'], lines) };
}
