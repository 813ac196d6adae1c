import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { folder, ROOT, run } from '../support/run.js';

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const subpaths = Object.keys(exports)
  .slice(1, -1)
  .map((path) => `spl-ts${path.slice(1)}`);

const TYPED = `
  import { LimitIterator, SplMinHeap } from 'spl-ts';
  ${subpaths.map((path, i) => `export * as module${i} from '${path}';`).join('\n')}
  import { SplQueue } from 'spl-ts/structures';
  if (new SplQueue([1]).serialize() !== 'i:4;:i:1;') throw new Error('wrong text');
  const smallest: number[] = [...new LimitIterator(new SplMinHeap([3, 1, 2]), 0, 2)];
  // @ts-expect-error
  export const wrong = () => new SplMinHeap([1]).insert('two');
  if (smallest.join() !== '1,2') throw new Error('wrong result');`;

const consumer = {
  'package.json': '{ "private": true }',
  'identity.mjs': `
    import { createRequire } from 'node:module';
    import * as barrel from 'spl-ts';
    const require = createRequire(import.meta.url);
    const faults = [];
    for (const path of ${JSON.stringify(subpaths.filter((path) => path !== 'spl-ts/testing'))}) {
      for (const [name, value] of Object.entries(await import(path))) {
        if (value !== barrel[name] || value !== require(path)[name]) faults.push(name);
        if (typeof value === 'function' && value.name !== name) faults.push(value.name);
      }
    }
    for (const name of ['equalityTester', 'snapshotSerializer']) {
      const value = (await import('spl-ts/testing'))[name];
      if (!value || value !== require('spl-ts/testing')[name] || name in barrel) faults.push(name);
    }
    console.log(faults);`,
  'plain.cjs': `
    const { SplQueue } = require('spl-ts');
    console.log(SplQueue.name, SplQueue === require('spl-ts/structures').SplQueue, [...new SplQueue([1])]);`,
  'typed.mts': TYPED,
  'typed.cts': TYPED,
};

let repository;
let tarball;

beforeAll(() => {
  // A copy of the working tree, so that packing does not rebuild the project's own `dist`.
  repository = folder();
  for (const file of run('git', ['ls-files', '-co', '--exclude-standard', '-z']).split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args], repository);
  git('init');
  git('add', '.');
  git('commit', '--message', 'Snapshot');

  symlinkSync(join(ROOT, 'node_modules'), join(repository, 'node_modules'));
  const destination = folder();
  run('npm', ['pack', '--pack-destination', destination], repository);
  tarball = join(destination, run('ls', [destination]).trim());
});

test('publint and arethetypeswrong find nothing', () => {
  expect(run('publint', ['run', tarball, '--strict'])).toContain('All good');
  expect(run('attw', [tarball])).toContain('No problems found');
});

describe.each([
  ['the tarball', () => tarball],
  ['a git URL', () => `git+${pathToFileURL(repository)}`],
])('installed from %s', (_, source) => {
  let project;

  beforeAll(() => {
    project = folder(consumer);
    run('npm', ['install', '--prefer-offline', source()], project);
  });

  test('it brings no dependency', () => {
    expect(run('ls', ['node_modules'], project)).toBe('spl-ts\n');
  });

  test('the file for a page with no bundler is there', () => {
    expect(existsSync(join(project, 'node_modules/spl-ts/dist/spl-ts.min.js'))).toBe(true);
  });

  test('a class keeps its name, and is the same however it is reached', () => {
    expect(run('node', ['identity.mjs'], project)).toBe('[]\n');
  });

  test.each([[[]], [['--no-experimental-require-module']]])(
    'it runs from CommonJS with %j',
    (flags) => {
      expect(run('node', [...flags, 'plain.cjs'], project)).toBe('SplQueue true [ 1 ]\n');
    },
  );

  test.each([
    ['nodenext', 'nodenext', 'mts'],
    ['nodenext', 'nodenext', 'cts'],
    ['bundler', 'esnext', 'mts'],
  ])(
    'it compiles under %s, as %s from .%s, with no types but ES2022',
    (resolution, module, extension) => {
      const flags = `--strict --target es2022 --lib es2022 --module ${module} --moduleResolution ${resolution}`;
      expect(run('tsc', [...flags.split(' '), `typed.${extension}`], project)).toBe('');
      expect(run('node', [`typed.${extension.replace('t', 'j')}`], project)).toBe('');
    },
  );
});
