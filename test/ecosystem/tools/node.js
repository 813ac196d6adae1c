import { test } from 'node:test';
import { declare } from '../cases/index.js';
import { nodeMatchers } from '../cases/support.js';

declare({ test, matchers: nodeMatchers });
