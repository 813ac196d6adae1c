import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as source from 'spl-ts';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { LIBRARY } from '../support/library.js';
import { ROOT, run } from '../support/run.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const subpaths = Object.keys(JSON.parse(read('package.json')).exports)
  .slice(1, -1)
  .map((path) => path.slice(2));

test("no file has a static block, at which React Native's Babel preset stops", () => {
  const hasBlock = (node) =>
    ts.isClassStaticBlockDeclaration(node) || ts.forEachChild(node, hasBlock);
  const parse = (name) => ts.createSourceFile(name, read(`dist/${name}`), ts.ScriptTarget.Latest);
  const files = readdirSync(join(ROOT, 'dist'), { recursive: true }).filter((name) =>
    /\.c?js$/.test(name),
  );
  expect(files.length).toBeGreaterThan(50);
  expect(files.filter((name) => hasBlock(parse(name)))).toEqual([]);
});

describe.each([
  ['import', 'await import', [], 'js'],
  ['require', 'require', [], 'js'],
  ['require, without ESM', 'require', ['--no-experimental-require-module'], 'cjs'],
])('Node, by %s', (_, load, flags, extension) => {
  /** The result of a function's body, in a process where `spl` is the barrel. */
  function resultOf(body, setup = '') {
    const program = `(async () => { ${setup}; const spl = ${load}('spl-ts'); ${body} })()
      .then((result) => console.log(JSON.stringify(result)))`;
    return JSON.parse(run('node', [...flags, '--eval', program]));
  }

  test('runs the bundle, under the names of the source', () => {
    const stack = resultOf(`try { new spl.SplQueue().dequeue(); } catch (e) { return e.stack; }`);
    expect(stack).toMatch(/^RuntimeException: /);
    expect(stack).toMatch(new RegExp(`at SplQueue\\.dequeue \\(.*dist/node/base\\.${extension}:`));
    expect(read(`dist/node/base.${extension}`) + read(`dist/node/io.${extension}`)).not.toMatch(
      /class (_\w+|\w+\$\d)/,
    );
  });

  test('gets the names of the barrel, and no others', () => {
    const names = `return Object.entries(spl).map(([key, value]) => typeof value === 'function' ? value.name : key)`;
    expect(resultOf(names).sort()).toEqual(Object.keys(source).sort());
  });

  test("gets the barrel's own values from each subpath", async () => {
    const paths = subpaths.filter((path) => !['serializable', 'testing'].includes(path));
    const shared = paths.map(
      (path) => `Object.entries(${load}('spl-ts/${path}'))
        .map(([name, value]) => value === spl[name] && name).sort()`,
    );
    const modules = await Promise.all(paths.map((path) => import(`${LIBRARY}/${path}/index.js`)));
    expect(resultOf(`return [${shared}]`)).toEqual(modules.map((one) => Object.keys(one).sort()));
  });

  test('has the methods of spl-ts/serializable only once it is loaded', () => {
    const body = `const queue = new spl.SplQueue([1]);
      const before = 'serialize' in queue;
      ${load}('spl-ts/serializable');
      return [before, queue.serialize()];`;
    expect(resultOf(body)).toEqual([false, 'i:4;:i:1;']);
  });

  test("joins a test tool's testers, even when NODE_ENV is production", () => {
    const setup = `process.env.NODE_ENV = 'production';
      const customEqualityTesters = [];
      globalThis[Symbol.for('$$jest-matchers-object')] = { customEqualityTesters }`;
    expect(resultOf('return customEqualityTesters.length', setup)).toBe(1);
  });

  test('refuses a path into the bundle', () => {
    const body = `try { ${load}('spl-ts/dist/node/base.${extension}'); } catch (e) { return e.code; }`;
    expect(resultOf(body)).toBe('ERR_PACKAGE_PATH_NOT_EXPORTED');
  });
});
