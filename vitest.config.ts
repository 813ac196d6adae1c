import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const src = fileURLToPath(new URL('src', import.meta.url));

export default defineConfig({
  // Node 20 has no `using`.
  oxc: { target: 'es2022' },
  resolve: {
    alias: [
      { find: /^spl-ts$/, replacement: `${src}/index.ts` },
      { find: /^spl-ts\/(.+)$/, replacement: `${src}/$1/index.ts` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    execArgv: ['--expose-gc'],
    // Generous, so that a busy machine fails nothing. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 600_000,
    typecheck: {
      enabled: true,
      include: ['test/**/*.test-d.ts'],
      tsconfig: 'test/tsconfig.json',
    },
  },
});
