/* global Deno */
import { declare } from '../cases/index.js';
import { nodeMatchers } from '../cases/support.js';

declare({ test: Deno.test, matchers: nodeMatchers });
