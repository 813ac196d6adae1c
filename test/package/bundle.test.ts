import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../support/run.js';

function bundle(contents, format = 'esm') {
  const options = { bundle: true, minify: true, platform: 'browser', format, write: false };
  return buildSync({ stdin: { contents, resolveDir: ROOT }, ...options }).outputFiles[0].text;
}

test.each([
  ['SplQueue', 4350],
  ['SplMinHeap', 4700],
  ['SplPriorityQueue', 6050],
  ['Subject', 6600],
  ['LimitIterator', 3490],
  ['SplFixedArray', 5500],
  ['Query', 9700],
])('%s bundles to at most %i bytes', (name, budget) => {
  expect(gzipSync(bundle(`export { ${name} } from 'spl-ts';`)).length).toBeLessThanOrEqual(budget);
});

test('observersOf is in a bundle only if it is imported', () => {
  const hasIt = (name) => bundle(`export { ${name} } from 'spl-ts';`).includes('SubjectTrait');
  expect([hasIt('Subject'), hasIt('observersOf')]).toEqual([false, true]);
});

test('importing the barrel for nothing bundles nothing', () => {
  expect(bundle(`import {} from 'spl-ts';`)).toBe('');
});

test.each(['browser', 'node'])(
  'for %s, import and require get one copy of single modules',
  (platform) => {
    const contents = `import { SplQueue } from 'spl-ts';
    globalThis.result = SplQueue === require('spl-ts/structures').SplQueue;`;
    const options = { bundle: true, platform, metafile: true, write: false, absWorkingDir: ROOT };
    const { metafile, outputFiles } = buildSync({
      stdin: { contents, resolveDir: ROOT },
      ...options,
    });
    const others = Object.keys(metafile.inputs).filter((path) => !path.startsWith('dist/esm/'));
    expect(others).toEqual(['<stdin>']);
    expect(runInNewContext(`${outputFiles[0].text};result`)).toBe(true);
  },
);

test('the equality tester is in every bundle but one for production', () => {
  const hasTester = (mode) => {
    const stdin = {
      contents: `import { SplQueue } from 'spl-ts'; new SplQueue();`,
      resolveDir: ROOT,
    };
    const define = { 'process.env.NODE_ENV': `"${mode}"` };
    return buildSync({ stdin, define, bundle: true, write: false }).outputFiles[0].text.includes(
      'compareContents =',
    );
  };
  expect(['test', 'development', 'production'].map(hasTester)).toEqual([true, true, false]);
});

test('the whole barrel runs where there is nothing but JavaScript', () => {
  const code = bundle(
    `import * as spl from 'spl-ts';
    globalThis.spl = spl;
    globalThis.result = [...new spl.LimitIterator(new spl.SplMinHeap([3, 1, 2]), 0, 2)].join();`,
    'iife',
  );
  const page = {};
  runInNewContext(code, page, { contextCodeGeneration: { strings: false } });
  expect(page.result).toBe('1,2');
});

test('in a browser, files work in memory, and the disk says why it is out of reach', () => {
  const code = bundle(
    `import { CsvFileObject, SplFileObject, SplTempFileObject } from 'spl-ts';
    const scratch = new SplTempFileObject();
    scratch.fputcsv(['a', 'b']);
    scratch.fputcsv([1, 2]);
    scratch.rewind();
    globalThis.rows = JSON.stringify([...CsvFileObject.from(scratch.freadBytes(99))]);
    globalThis.open = () => new SplFileObject('a.txt');`,
    'iife',
  );
  const page = { TextDecoder, TextEncoder };
  runInNewContext(code, page);
  expect(page.rows).toBe('[{"a":"1","b":"2"}]');
  expect(page.open).toThrow(/needs Node/);
});

test('the codec is in a bundle only if spl-ts/serializable is imported', () => {
  const program = `import { SplQueue } from 'spl-ts'; globalThis.text = new SplQueue([1]).serialize?.();`;
  const textFrom = (code, page = { TextDecoder }) => (
    runInNewContext(bundle(code, 'iife'), page),
    page.text
  );
  expect([textFrom(program), textFrom(`import 'spl-ts/serializable'; ${program}`)]).toEqual([
    undefined,
    'i:4;:i:1;',
  ]);
});
