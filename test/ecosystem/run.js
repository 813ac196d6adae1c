// Runs the cases in each tool, and reads what the tool reports. Arguments choose tools by name.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { blocksOf, frameworkOf, withAssertions } from '../docs/blocks.js';
import { failuresOf } from './cases/failures.js';

const NODE = process.execPath;
const HERMES_HOST = { linux: 'linux64', darwin: 'osx', win32: 'win64' }[process.platform];
const HERMESC = `node_modules/hermes-compiler/hermesc/${HERMES_HOST}-bin/hermesc`;
// npm has the current compiler, but only an old engine.
const HERMES = `node_modules/hermes-engine-cli/${HERMES_HOST}-bin/hermes`;
const QUIET = { NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
const EXPECT = ['toEqual', 'toStrictEqual'];
const ASSERT = ['deepStrictEqual'];

const spawn = ([command, ...args], env) =>
  new Promise((resolve) => {
    const options = {
      env: { ...process.env, ...QUIET, ...env },
      timeout: 300_000,
      maxBuffer: 2 ** 28,
    };
    execFile(command, args, options, (error, stdout, stderr) =>
      resolve({ error, output: stripVTControlCharacters(stdout + stderr) }),
    );
  });

/** Runs a command that has to succeed, and gives its output. */
async function succeed(command, env) {
  const { error, output } = await spawn(command, env);
  if (error)
    assert.fail(
      `${command.join(' ')} ended with ${error.signal ?? error.code}\n${output.replace(/^ *[✔✓].*\n|^.* \.\.\. ok .*\n|^\(pass\).*\n/gm, '')}`,
    );
  return output;
}

/** One file for a tool that cannot read the cases as they are written. */
function bundle(tool, name, options) {
  const outfile = `.tmp/${name}`;
  const entryPoints = [`tools/${tool}.js`];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', target: 'es2022', ...options });
  return outfile;
}

/** The program in whichever platform's package npm installed. */
function binary(scope, path) {
  const found = readdirSync(`node_modules/${scope}`)
    .map((name) => `node_modules/${scope}/${name}/${path}`)
    .find(existsSync);
  assert.ok(found, `${scope} has no ${path} for this platform`);
  return found;
}

const node = (name, options) => [
  NODE,
  '--test-reporter=spec',
  bundle('node', name, { format: 'esm', ...options }),
];
const vitest = (version, ...args) => [
  NODE,
  `node_modules/vitest${version}/vitest.mjs`,
  'run',
  ...args,
];

function jest(testEnvironment) {
  const file = bundle('jest', `jest-${testEnvironment}.cjs`, { packages: 'external' });
  const config = { testEnvironment, testRegex: file, roots: ['.tmp'], transform: {} };
  return [NODE, 'node_modules/jest/bin/jest.js', '--config', JSON.stringify(config)];
}

/** Jest on the files in `hooks/`, which it needs as CommonJS. */
function jestOnHooks(isConfigured) {
  const outdir = `.tmp/hooks-${isConfigured}`;
  buildSync({
    entryPoints: ['hooks/*.test.js', 'hooks/load-library.js', 'hooks/add-tester.js'],
    outdir,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    packages: 'external',
    supported: { 'dynamic-import': false },
  });
  const configured = {
    setupFiles: [`./${outdir}/load-library.cjs`],
    setupFilesAfterEnv: [`./${outdir}/add-tester.cjs`],
    snapshotSerializers: ['spl-ts/testing'],
  };
  const config = { roots: [outdir], transform: {}, ...(isConfigured && configured) };
  return [NODE, 'node_modules/jest/bin/jest.js', '--ci', '--config', JSON.stringify(config)];
}

const HOOKS = {
  jest: jestOnHooks,
  vitest3: () => vitest(3, '--config=hooks/vitest.config.js'),
  vitest4: () => vitest(4, '--config=hooks/vitest.config.js'),
};

const TOOLS = {
  node: [ASSERT, () => node('node.js', { packages: 'external' })],
  minified: [ASSERT, () => node('minified.js', { minify: true, external: ['vue', 'rxjs'] })],
  'jest-node': [EXPECT, () => jest('node')],
  'jest-jsdom': [EXPECT, () => jest('jsdom')],
  vitest3: [EXPECT, () => vitest(3, 'tools/')],
  vitest4: [EXPECT, () => vitest(4, 'tools/')],
  bun: [['toStrictEqual', ...ASSERT], () => [binary('@oven', 'bin/bun'), 'test', './tools/bun.js']],
  deno: [
    ASSERT,
    () => [
      binary('@deno', 'deno'),
      'test',
      '-A',
      '--no-check',
      '--no-lock',
      '--cached-only',
      'tools/deno.js',
    ],
  ],
};

/** Jest as React Native sets it up, on the manual's component. */
function jestOnNative() {
  const babel = { presets: ['module:@react-native/babel-preset'] };
  const config = {
    preset: '@react-native/jest-preset',
    roots: ['native', '.tmp/manual'],
    testRegex: 'native/.*\\.test\\.js$',
    transform: { '^.+\\.(js|ts|tsx)$': ['babel-jest', babel] },
  };
  return [NODE, 'node_modules/jest/bin/jest.js', '--config', JSON.stringify(config)];
}

/** Runs one of Metro's builds on Hermes, after the polyfills that the manual names. */
function onHermes(file) {
  const parts = ['metro/hermes.js', 'node_modules/text-encoding-polyfill/lib/encoding.js', file];
  const whole = `${file}.polyfilled.js`;
  writeFileSync(whole, parts.map((part) => readFileSync(part, 'utf8')).join(';\n'));
  return [HERMES, '-w', whole];
}

const isNative = ({ code }) => code.includes("from 'react-native'");

/**
 * Writes each of the manual's blocks that imports a framework as a test, and counts them. The one for
 * React Native is written as it is, for `native/` to render.
 */
function writeManual() {
  const pages = readdirSync('../../docs', { recursive: true }).filter((name) =>
    name.endsWith('.md'),
  );
  const blocks = ['README.md', ...pages.map((name) => `docs/${name}`)]
    .flatMap(blocksOf)
    .filter(({ code }) => frameworkOf(code));

  mkdirSync('.tmp/manual', { recursive: true });
  writeFileSync('.tmp/manual/uploads.tsx', blocks.find(isNative).code);
  const imports = blocks
    .filter((block) => !isNative(block))
    .map(({ name, code, file }) => {
      assert.match(code, /\/\/ =>/, `${name} asserts nothing`);
      writeFileSync(`.tmp/manual/${file}`, withAssertions({ code, file }, 'vitest4'));
      return `test(${JSON.stringify(name)}, () => import('./${file}'), 60_000);`;
    });
  writeFileSync('.tmp/manual/manual.test.js', imports.join('\n'));
  return imports.length;
}

const passedIn = (output) =>
  Math.max(
    0,
    ...Array.from(output.matchAll(/(\d+) pass|pass (\d+)/g), ([, a, b]) => Number(a ?? b)),
  );
const chosen = process.argv.slice(2);
const when = (name) => ({ skip: chosen.length > 0 && !chosen.includes(name) });

describe('the packed library', { concurrency: 2 }, () => {
  for (const [name, [matchers, command]] of Object.entries(TOOLS)) {
    describe(name, { ...when(name), concurrency: 1 }, () => {
      test('passes the cases', async (t) => {
        const passed = passedIn(await succeed(command()));
        assert.ok(passed > 200, `only ${passed} cases ran`);
        t.diagnostic(`${passed} cases`);
      });

      test('shows both sides of each failure', async () => {
        const { error, output } = await spawn(command(), { FAIL: '1' });
        writeFileSync(`.tmp/failures-${name}.txt`, output);
        assert.equal(error?.code, 1);
        assert.equal(/.*(is not a function|call stack|TypeError).*/.exec(output)?.[0], undefined);
        const hidden = failuresOf(matchers)
          .filter(({ actual, expected }) => !output.includes(actual) || !output.includes(expected))
          .map(({ matcher, name }) => `${matcher} on ${name}`);
        assert.equal(hidden.join('\n'), '');
      });
    });
  }

  describe('hooks', { ...when('hooks'), concurrency: 1 }, () => {
    for (const [name, command] of Object.entries(HOOKS)) {
      for (const isConfigured of [false, true]) {
        test(`${name}, set up in ${isConfigured ? 'its configuration' : 'the tests'}`, async () => {
          const env = { CONFIGURED: isConfigured ? '1' : '' };
          const passed = passedIn(await succeed(command(isConfigured), env));
          assert.equal(passed, isConfigured ? 9 : 8);
        });
      }
    }
  });

  describe('metro', { ...when('metro'), concurrency: 1 }, () => {
    // React Native compiles classes away in the first profile, and keeps them in the second.
    for (const profile of ['default', 'hermes-stable']) {
      test(`a build for ${profile} runs, and Hermes compiles it`, async () => {
        const file = `.tmp/metro-${profile}.js`;
        await succeed([NODE, 'metro/build.js', profile, file]);
        const results = await new Promise((report) =>
          runInNewContext(readFileSync(file, 'utf8'), { report, TextDecoder, TextEncoder }),
        );
        const expected = JSON.parse(readFileSync('metro/expected.json'));
        assert.deepEqual(JSON.parse(results), expected);
        await succeed([HERMESC, '-w', '-emit-binary', '-out', `${file}.hbc`, file]);
        // The old engine cannot read the classes that the other profile keeps.
        if (profile === 'default')
          assert.deepEqual(JSON.parse(await succeed(onHermes(file))), expected);
      });
    }
  });

  describe('rivals', when('rivals'), () => {
    test("the manual's tables hold, beside the packages that they name", async (t) => {
      const passed = passedIn(await succeed([NODE, '--test-reporter=spec', 'rivals/index.js']));
      assert.ok(passed > 80, `only ${passed} cases ran`);
      t.diagnostic(`${passed} cases`);
    });
  });

  const recipes = writeManual();

  describe('native', when('native'), () => {
    test("the manual's component renders under React Native's Jest preset", async () => {
      assert.equal(passedIn(await succeed(jestOnNative())), 1);
    });
  });

  describe('apps', { ...when('apps'), concurrency: 1 }, () => {
    test("the manual's recipes compile, as do the calls of each tool's hooks", async () => {
      assert.ok(recipes >= 8);
      assert.equal(await succeed([NODE, '../../node_modules/typescript/bin/tsc']), '');
    });

    test("the manual's recipes run, as do React, Vue, Svelte and a worker", async (t) => {
      const passed = passedIn(await succeed(vitest(4, '--environment=jsdom', 'apps/', 'manual/')));
      assert.ok(passed > recipes, `only ${passed} cases ran`);
      t.diagnostic(`${passed} cases`);
    });
  });
});
