import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { folder, ROOT, run, spawn } from '../support/run.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

test('every module and declaration has a map, whose source is in the package', () => {
  // Packed from a copy with no scripts, so that `dist` is not rebuilt under the other tests.
  const manifest = { ...JSON.parse(read('package.json')), scripts: {} };
  const copy = folder({ 'package.json': JSON.stringify(manifest) });
  run('cp', ['-R', 'dist', 'src', copy]);
  const [{ files }] = JSON.parse(run('npm', ['pack', '--dry-run', '--json'], copy));
  const packed = files.map(({ path }) => path);
  const built = packed.filter((path) => /^dist\/.*\.(c?js|d\.ts)$/.test(path));
  expect(built).toEqual(expect.arrayContaining(['dist/esm/index.js', 'dist/cjs/index.d.ts']));

  for (const path of built) {
    expect(read(path)).toContain(`//# sourceMappingURL=${posix.basename(path)}.map`);
    expect(packed).toContain(`${path}.map`);
    for (const source of JSON.parse(read(`${path}.map`)).sources)
      expect(packed).toContain(posix.join(posix.dirname(path), source));
  }
});

test.each([
  'esm/structures/spl-queue.js',
  'cjs/structures/spl-queue.js',
  'node/index.js',
  'node/index.cjs',
  'spl-ts.min.js',
])('a stack trace from %s names the line of the source', (file) => {
  const program = `import('./dist/${file}')
    .then(({ SplQueue }) => new SplQueue().dequeue())`;
  const { stderr } = spawn('node', ['--enable-source-maps', '--eval', program]);
  const owner = file.includes('.min.') ? '\\w+' : 'SplQueue';
  const [, line] = new RegExp(
    owner + /\.dequeue \(.*src\/structures\/spl-queue\.ts:(\d+):/.source,
  ).exec(stderr);
  const lines = read('src/structures/spl-queue.ts').split('\n');
  expect(lines[line - 2]).toContain('dequeue()');
});
