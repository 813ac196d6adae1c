import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compileExample } from '../support/example.js';
import { folder, run, spawn } from '../support/run.js';

const program = compileExample('lockfile/main.ts');
const demo = (path) => spawn('node', [program, path]);
const lockfile = (content) => join(folder({ 'lock.json': content }), 'lock.json');

test('draws cycles, nested versions and workspaces, and ranks the packages', () => {
  const packages = {
    '': { name: 'app', version: '1.0.0', dependencies: { a: '*', c: '*', absent: '*' } },
    'node_modules/a': { version: '1.0.0', dependencies: { b: '*', c: '*' } },
    'node_modules/a/node_modules/c': { version: '1.0.0' },
    'node_modules/b': { version: '1.0.0', dependencies: { a: '*', c: '*' } },
    'node_modules/c': { version: '2.0.0' },
    'node_modules/ui': { link: true, resolved: 'packages/ui' },
    'packages/ui': { name: 'ui', version: '0.1.0', dependencies: { a: '*' } },
  };
  expect(demo(lockfile('\uFEFF' + JSON.stringify({ lockfileVersion: 3, packages }))).stdout).toBe(
    `[progress] read 5 packages
[progress] drawn the tree, in 9 lines
[progress] ranked 5 packages

app@1.0.0
├─ a@1.0.0
│  ├─ b@1.0.0
│  │  ├─ a@1.0.0 (cycle)
│  │  └─ c@2.0.0
│  └─ c@1.0.0
├─ c@2.0.0
└─ ui@0.1.0
   └─ a@1.0.0 (see above)

Most depended on:
    3  a@1.0.0
    2  c@2.0.0
    1  ui@0.1.0
    1  b@1.0.0
    1  c@1.0.0
`,
  );
});

test('reads a lockfile of version 1, given to `npm run demo`', () => {
  const dependencies = {
    a: { version: '1', requires: { b: '*' }, dependencies: { b: { version: '2' } } },
  };
  const path = lockfile(JSON.stringify({ name: 'old', lockfileVersion: 1, dependencies }));
  const stdout = run('npm', ['run', '--silent', 'demo', '--', path]);
  expect(stdout).toContain('old\n└─ a@1\n   └─ b@2\n');
});

test("reads the project's own lockfile by default", () => {
  expect(run('npm', ['run', '--silent', 'demo'])).toMatch(
    /^spl-ts@[^]*─ vitest@[^]*Most depended/m,
  );
});

test.each([
  ['a missing file', () => join(folder(), 'lock.json'), /no such file/],
  ['a folder', () => folder(), /is a folder/],
  ['text', () => lockfile('hello'), /not JSON/],
  ['other JSON', () => lockfile('{"name":"x"}'), /no lockfileVersion/],
  [
    'a broken entry',
    () => lockfile('{"lockfileVersion":3,"packages":{"x":null}}'),
    /entry for "x"/,
  ],
])('answers %s with one line', (_, path, message) => {
  const { status, stdout, stderr } = demo(path());
  expect([status, stdout, stderr.trim().split('\n')]).toEqual([
    1,
    '',
    [expect.stringMatching(message)],
  ]);
});
