import { defineConfig } from 'vitest/config';
import { timeouts } from './vitest.config.js';

// The tests that install the package, and so need the npm registry.
export default defineConfig({ test: { include: ['test/install/*.test.ts'], ...timeouts } });
