import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig } from 'vitest/config';
import { LIBRARY } from './test/support/library.js';

/** Generous, so that a busy machine fails nothing. No test measures time. */
export const timeouts = { testTimeout: 120_000, hookTimeout: 600_000 };

export default defineConfig({
  // Node 20 has no `using`.
  oxc: { target: 'es2022' },
  resolve: {
    alias: [
      { find: /^spl-ts$/, replacement: `${LIBRARY}/index.js` },
      { find: /^spl-ts\/(.+)$/, replacement: `${LIBRARY}/$1/index.js` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: [...configDefaults.exclude, 'test/{install,released,ecosystem}/**'],
    globalSetup: 'test/support/library.ts',
    server: { deps: { external: [/\/\.tmp\/library\//] } },
    forceRerunTriggers: [...configDefaults.forceRerunTriggers, '**/src/**'],
    execArgv: ['--expose-gc'],
    // By default a core is left free, which on two cores runs the files one by one.
    maxWorkers: availableParallelism(),
    ...timeouts,
    typecheck: {
      enabled: true,
      include: ['test/**/*.test-d.ts'],
      exclude: [...configDefaults.exclude, 'test/{released,ecosystem}/**'],
      tsconfig: 'test/tsconfig.json',
    },
  },
});
